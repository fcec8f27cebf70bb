// What the leak checks cost: for an add, for a whole check, and for a suite of unit tests.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CORE, INSPECT } from '../../e2e/harness.js';
import { fixture } from '../../e2e/leaks/bundlers.js';
import { makeProject } from '../../e2e/leaks/project.js';
import { evaluate, printTable } from '../tools.js';

const ROUNDS = 5;
const CHECK_ROUNDS = 3;
const SUITE_ROUNDS = 9;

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

const SUITE = `
import { fireEvent, render, screen } from '@testing-library/react';
import { useEffect, useState } from 'react';

function Counter() {
  const [count, setCount] = useState(0);
  useEffect(() => {
    const reset = () => setCount(0);
    window.addEventListener('blur', reset);
    return () => window.removeEventListener('blur', reset);
  }, []);
  return <form><input aria-label="Name" /><button type="button" onClick={() => setCount(count + 1)}>{count}</button></form>;
}

for (let index = 0; index < 500; index++) {
  test('counts ' + index, () => {
    render(<Counter />);
    fireEvent.click(screen.getByRole('button'));
    expect(screen.getByRole('button').textContent).toBe('1');
  });
}`;

const RUNNERS = {
  'Vitest, jsdom': [
    'node_modules/vitest/vitest.mjs',
    'run',
    'suite',
    '--environment=jsdom',
    '--reporter=json',
  ],
  'Vitest, happy-dom': [
    'node_modules/vitest/vitest.mjs',
    'run',
    'suite',
    '--environment=happy-dom',
    '--reporter=json',
  ],
  Jest: ['node_modules/jest/bin/jest.js', 'suite', '--runInBand', '--json'],
};

/** The seconds of a whole run, without and with `failOnLeaks`, taken in turns. Medians vary too much, so the fastest. */
async function timeSuites() {
  const project = makeProject(fixture('runners'));
  const setUp = join(project.folder, 'setup.js');
  const setUps = ['', readFileSync(setUp, 'utf8')];
  writeFileSync(join(project.folder, 'suite.jsx'), SUITE);
  async function time(args, text) {
    writeFileSync(setUp, text);
    const start = performance.now();
    const { stdout, stderr } = await project.run(args);
    if (!stdout.includes('"numPassedTests":500')) throw new Error(stdout + stderr);
    return (performance.now() - start) / 1000;
  }
  const columns = { 'Without, s': {}, 'With, s': {}, 'Added, %': {} };
  try {
    for (const [name, args] of Object.entries(RUNNERS)) {
      const times = [[], []];
      for (let turn = 0; turn < 2 * SUITE_ROUNDS; turn++)
        times[turn % 2].push(await time(args, setUps[turn % 2]));
      const [plain, checked] = times.map((each) => Math.min(...each));
      columns['Without, s'][name] = plain;
      columns['With, s'][name] = checked;
      columns['Added, %'][name] = (checked / plain - 1) * 100;
    }
  } finally {
    project.remove();
  }
  return columns;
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

  printTable('failOnLeaks, 500 tests with React Testing Library', await timeSuites(), 1);
}
