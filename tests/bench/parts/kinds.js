// What the further kinds of leak cost: beside a check for listeners, and as their number grows.
import { CORE, INSPECT } from '../../e2e/harness.js';
import { evaluate, printTable } from '../tools.js';

const ROUNDS = 3;

/** Runs in the page. Gives the ms for a check of a dialog that is open for 60 ms, and uses every kind. */
async function timeCheck({ kinds, leak }) {
  async function cycle() {
    const dialog = document.body.appendChild(document.createElement('dialog'));
    for (let row = 0; row < 100; row++) dialog.appendChild(document.createElement('p')).onclick = () => {};
    dialog.addEventListener('click', () => {});
    const observer = new ResizeObserver(() => {});
    observer.observe(dialog);
    const interval = setInterval(() => {}, 1000);
    let frame;
    (function draw() {
      frame = requestAnimationFrame(draw);
    })();
    if (leak === 'ending') setTimeout(() => {}, 1000);
    await new Promise((resolve) => setTimeout(resolve, 60));
    if (leak !== 'interval') clearInterval(interval);
    if (leak !== 'loop') cancelAnimationFrame(frame);
    observer.disconnect();
    dialog.remove();
  }
  const start = performance.now();
  const { length } = await Eventador.inspect.findGrowth(cycle, { kinds });
  const expected = kinds === 'all' && ['interval', 'loop'].includes(leak) ? 1 : 0;
  if (length !== expected) throw new Error(`Expected ${expected} findings, and got ${length}.`);
  return performance.now() - start;
}

/** Runs in the page. Gives the ms for a check whose five runs leave this many. */
async function timeMany({ what, count }) {
  const holder = Object.assign(document.body.appendChild(document.createElement('div')), { hidden: true });
  const observer = new MutationObserver(() => {});
  const make = {
    Intervals: () => void setInterval(() => {}, 1e6),
    'Pending timeouts': () => void setTimeout(() => {}, 1e6),
    'Timeouts that fire': () => void setTimeout(() => {}),
    Elements: () => void holder.append(document.createElement('p')),
    'Elements, each observed': () =>
      void observer.observe(holder.appendChild(document.createElement('p')), { attributes: true }),
  }[what];
  function cycle() {
    for (let made = 0; made < count / 5; made++) make();
  }
  const start = performance.now();
  const [finding] = await Eventador.inspect.findGrowth(cycle, { kinds: 'all', settle: 0 });
  if (finding?.perRun !== (/imeouts/.test(what) ? undefined : count / 5))
    throw new Error(`${what}: found ${finding?.perRun} per run.`);
  return performance.now() - start;
}

async function medianOf(work, argument) {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) times.push(await evaluate([CORE, INSPECT], work, argument));
  return times.sort((a, b) => a - b)[Math.floor(ROUNDS / 2)];
}

/** Prints the times for two arguments in each row, and their ratio. */
async function compare(title, work, rows, columns) {
  const table = { ...Object.fromEntries(Object.keys(columns).map((name) => [name, {}])), Ratio: {} };
  const [first, second] = Object.keys(columns);
  for (const [row, ofRow] of Object.entries(rows)) {
    for (const name of [first, second])
      table[name][row] = await medianOf(work, { ...ofRow, ...columns[name] });
    table.Ratio[row] = table[second][row] / table[first][row];
  }
  printTable(title, table);
}

export default async function measure() {
  await compare(
    'findGrowth for a cycle of 60 ms, in ms',
    timeCheck,
    {
      'No leak': {},
      'A leaked interval': { leak: 'interval' },
      'A timeout of 1 s, which is watched until it ends': { leak: 'ending' },
      'A leaked loop, which is watched for 2 s': { leak: 'loop' },
    },
    { Listeners: { kinds: ['listener'] }, All: { kinds: 'all' } },
  );
  const things = [
    'Intervals',
    'Pending timeouts',
    'Timeouts that fire',
    'Elements',
    'Elements, each observed',
  ];
  await compare(
    "findGrowth with kinds: 'all', in ms",
    timeMany,
    Object.fromEntries(things.map((what) => [what, { what }])),
    { '2,000': { count: 2000 }, '20,000': { count: 20_000 } },
  );
}
