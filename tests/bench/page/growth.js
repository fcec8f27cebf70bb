// How cost grows with size.
import { collect, elements, NATIVE, nextTask, ratio, time } from './timing.js';

const RARELY = { rounds: 3, warmUps: 1, between: collect };

function addTwo(add, element) {
  add(element, 'click', () => element);
  add(element, 'keydown', () => element);
}

/** Makes elements, gives each two listeners, drops them all, and waits for the collector and its finalizers. */
async function addAndDrop({ add }, count) {
  const startedAt = performance.now();
  elements(count / 2).forEach((element) => addTwo(add, element));
  await collect();
  return performance.now() - startedAt;
}

function addOnly({ add }, count) {
  const all = elements(count / 2);
  return time(() => all.forEach((element) => addTwo(add, element)));
}

export async function measureGrowth(subject, count) {
  const pace = count < 1e6 ? { ...RARELY, rounds: 9 } : RARELY;
  const compare = (run) =>
    ratio(
      () => run(subject, count),
      () => run(NATIVE, count),
      pace,
    );
  return { Add: await compare(addOnly), 'Create, add, drop and collect': await compare(addAndDrop) };
}

function pooled(count) {
  const target = new EventTarget();
  let delivered = 0;
  const pool = Eventador.pool.EventsPool({
    events: 'x',
    target,
    callback: ({ length }) => (delivered += length),
  });
  const taken = time(() => {
    for (let index = 0; index < count; index++) target.dispatchEvent(new CustomEvent('x', { detail: index }));
    pool.destroy();
  });
  if (delivered !== count) throw new Error(`${delivered} of ${count} events came.`);
  return taken;
}

async function scheduled(count) {
  const scheduler = Eventador.scheduler.BatchScheduler.getInstance();
  let done = 0;
  const task = () => void done++;
  const startedAt = performance.now();
  for (let index = 0; index < count; index++) scheduler.schedule(task, { priority: index % 10 });
  await nextTask();
  if (done !== count) throw new Error(`${done} of ${count} tasks ran.`);
  return performance.now() - startedAt;
}

export async function measureCompanions() {
  const tenfold = (run) =>
    ratio(
      () => run(1e6),
      () => run(1e5),
      { ...RARELY, rounds: 5 },
    );
  return { 'Pooled events': await tenfold(pooled), 'Scheduled tasks': await tenfold(scheduled) };
}
