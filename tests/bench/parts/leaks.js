// What the leak checks cost: for an add, and for a whole check.
import { CORE, INSPECT } from '../../e2e/harness.js';
import { evaluate, printTable } from '../tools.js';

const ROUNDS = 5;
const CHECK_ROUNDS = 3;

/** A check waits for the browser's collector, whose time grows with the elements too. */
const PAGES = {
  'Empty page': { elements: 0, listeners: 0 },
  '100,000 listeners on 10,000 elements': { elements: 10_000, listeners: 100_000 },
  '100,000 elements': { elements: 100_000, listeners: 0 },
  'The same, with a listener on each': { elements: 100_000, listeners: 100_000 },
};

const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

/** Runs in the page. Gives the µs for one add, made 20 calls deep, of each round. */
async function timeAdds({ how, rounds }) {
  const COUNT = 5000;
  const times = [];
  function round() {
    const elements = window.bench.elements(COUNT);
    const addAll = () => elements.forEach((element) => element.addEventListener('click', () => {}));
    const descend = (depth) => void (depth ? descend(depth - 1) : addAll());
    const start = performance.now();
    descend(20);
    times.push(((performance.now() - start) * 1000) / COUNT);
  }
  if (how === 'trace') Eventador.configure({ trace: true });
  if (how === 'check') await Eventador.inspect.findGrowth(round, { runs: rounds, settle: 0 });
  else for (let done = 0; done <= rounds; done++) round();
  return times.slice(1);
}

/** Runs in the page. Gives the ms for a check of a cycle that takes 60 ms. */
async function timeCheck({ leak, elements, listeners }) {
  window.kept = window.bench.elements(elements);
  for (const element of window.kept) document.body.append(element);
  for (let index = 0; index < listeners; index++)
    window.kept[index % elements].addEventListener('click', () => {});
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  async function cycle() {
    const dialog = document.body.appendChild(document.createElement('dialog'));
    dialog.addEventListener('click', () => {});
    if (leak === 'listener') window.addEventListener('click', () => {});
    if (leak === 'retained') window.kept.push(dialog);
    await new Promise((resolve) => setTimeout(resolve, 60));
    dialog.remove();
  }
  const start = performance.now();
  const [finding] = await Eventador.inspect.findGrowth(cycle);
  if (finding?.kind !== leak) throw new Error(`Expected ${leak}, and found ${finding?.kind}.`);
  return performance.now() - start;
}

export default async function measure() {
  const adds = {};
  for (const [row, how] of Object.entries({
    Untraced: 'plain',
    'With trace: true': 'trace',
    'In a check': 'check',
  })) {
    adds[row] = median(await evaluate([CORE, INSPECT], timeAdds, { how, rounds: ROUNDS }));
  }
  const added = Object.entries(adds).map(([row, time]) => [row, time - adds.Untraced]);
  printTable('One add, 20 calls deep', { µs: adds, 'Added, µs': Object.fromEntries(added) }, 1);

  const checks = {};
  for (const [name, page] of Object.entries(PAGES)) {
    checks[name] = {};
    for (const leak of [undefined, 'listener', 'retained']) {
      const times = [];
      for (let round = 0; round < CHECK_ROUNDS; round++)
        times.push(await evaluate([CORE, INSPECT], timeCheck, { leak, ...page }));
      checks[name][leak ? `A '${leak}' leak` : 'No leak'] = median(times);
    }
  }
  printTable('findGrowth for a cycle of 60 ms, in ms', checks, 0);
}
