import { collect, median, nextTask, time } from './timing.js';

const ROUNDS = 7;
const DISPATCHES = 1000;
const FILTERS = ['r', 'row-4', 'row-49999', 'click select', 'nothing', ''];

const panelPart = (selector) => document.querySelector('eventador-panel').shadowRoot.querySelector(selector);

/** Includes the style and layout that the work has made necessary. */
const timeDrawn = (work) =>
  time(() => {
    work();
    panelPart('.rows').getBoundingClientRect();
  });

/** A list whose rows each get one of five listeners. It is hidden, so that its own layout is not measured. */
function addRows(count) {
  const list = Object.assign(document.body.appendChild(document.createElement('ul')), { hidden: true });
  const adders = [
    (row) => row.addEventListener('click', function select() {}),
    (row) => row.addEventListener('click', () => row.classList.toggle('open')),
    (row) => row.addEventListener('keydown', () => row.focus()),
    (row) => row.addEventListener('pointerenter', function preview() {}),
    (row) => row.addEventListener('input', function save() {}, { debounce: 100 }),
  ];
  for (let index = 0; index < count; index++) {
    const row = Object.assign(document.createElement('li'), { id: `row-${index}`, className: 'row wide' });
    adders[index % adders.length](list.appendChild(row));
  }
}

export const hasRefreshed = () => panelPart('polyline').points.length > 1;

/** Leaves the panel open. */
export async function measurePanel(count) {
  addRows(count);
  const openings = [];
  for (let round = 0; round < ROUNDS; round++) {
    await collect();
    openings.push(timeDrawn(Eventador.inspect.showPanel));
  }
  await collect();
  const input = panelPart('input');
  const timeFilter = (value) =>
    timeDrawn(() => Object.assign(input, { value }).dispatchEvent(new Event('input')));
  const rounds = Array.from({ length: ROUNDS }, () => FILTERS.map(timeFilter));
  const filters = FILTERS.map((_, index) => median(rounds.map((times) => times[index])));
  await collect();
  return {
    'First opening, ms': openings[0],
    'Later openings, ms': median(openings.slice(1)),
    'Slowest of six filters, ms': Math.max(...filters),
  };
}

export async function measureRecording() {
  let target = document.body;
  for (let depth = 0; depth < 10; depth++) {
    target = target.appendChild(document.createElement('div'));
    if (depth % 2) target.addEventListener('click', () => {});
  }
  const dispatch = () => target.dispatchEvent(new Event('click', { bubbles: true }));
  async function microsecondsEach() {
    const times = [];
    for (let round = 0; round < 3 * ROUNDS; round++) {
      await nextTask();
      times.push(time(() => Array.from({ length: DISPATCHES }, dispatch)));
    }
    return (1000 * median(times)) / DISPATCHES;
  }
  const unrecorded = await microsecondsEach();
  const recording = Eventador.inspect.record({ type: 'click' });
  const recorded = await microsecondsEach();
  await recording.stop();
  return { 'Not recording': unrecorded, Recording: recorded, 'Recording adds': recorded - unrecorded };
}

/** Stops a recording of 1,000 moves, each of which comes to `listeners` listeners at the end of a chain of elements. */
export async function measureStop({ listeners, depth, stops }) {
  let target = document.body;
  const chain = Array.from(
    { length: depth },
    () => (target = target.appendChild(document.createElement('div'))),
  );
  for (let index = 0; index < listeners; index++) {
    const holder = stops ? target : chain[index % depth];
    holder.addEventListener('mousemove', (event) => stops && event.stopPropagation());
  }
  await collect();
  const heapBefore = performance.memory.usedJSHeapSize;
  const recording = Eventador.inspect.record({ type: 'mousemove' });
  const dispatch = () => target.dispatchEvent(new Event('mousemove', { bubbles: true }));
  const dispatching = time(() => Array.from({ length: DISPATCHES }, dispatch));
  await nextTask();
  const startedAt = performance.now();
  const events = await recording.stop();
  const stopping = performance.now() - startedAt;
  const heapGrowth = performance.memory.usedJSHeapSize - heapBefore;
  if (events.at(-1).calls.length !== listeners) throw new Error('The recording has missed calls.');
  return {
    'Dispatching, ms': dispatching,
    '`stop()`, ms': stopping,
    'Heap growth, uncollected, MB': heapGrowth / 1e6,
  };
}
