// What `failOnLeaks` adds to a suite of unit tests, and how long `eventador tests` takes to sum one up.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fixture } from '../../e2e/leaks/bundlers.js';
import { makeProject } from '../../e2e/leaks/project.js';
import { printTable } from '../tools.js';

const ROUNDS = Number(process.env.ROUNDS ?? 5);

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

/** Each stays in one process, so that its processor time can be read. */
const VITEST = ['node_modules/vitest/vitest.mjs', 'run', 'suite', '--pool=threads', '--reporter=json'];
const RUNNERS = {
  'Vitest, jsdom': [...VITEST, '--environment=jsdom'],
  'Vitest, happy-dom': [...VITEST, '--environment=happy-dom'],
  Jest: ['node_modules/jest/bin/jest.js', 'suite', '--runInBand', '--json'],
};

const PRINT_TIME = `process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  if (require('node:worker_threads').isMainThread) console.error('processor', (user + system) / 1e6);
});`;

const setUpWith = (kinds) => `import { failOnLeaks } from 'eventador/inspect';
failOnLeaks({ beforeEach, afterEach, kinds: ${JSON.stringify(kinds)} });`;

const SET_UPS = { Without: '', Listeners: setUpWith(['listener']), 'Every kind': setUpWith('all') };

/** Whole runs, taken in turns. Medians vary too much, so the fastest counts. */
async function timeSuites(project, write) {
  write('suite.jsx', SUITE);
  write('print-time.cjs', PRINT_TIME);
  const tables = { processor: {}, clock: {} };
  for (const [runner, args] of Object.entries(RUNNERS)) {
    for (let round = 0; round < ROUNDS; round++) {
      for (const [column, setUp] of Object.entries(SET_UPS)) {
        write('setup.js', setUp);
        const start = performance.now();
        const { stdout, stderr } = await project.run(['--require=./print-time.cjs', ...args]);
        if (!stdout.includes('"numPassedTests":500')) throw new Error(stdout + stderr);
        const times = {
          processor: +/^processor (.*)/m.exec(stderr)[1],
          clock: (performance.now() - start) / 1000,
        };
        for (const [name, table] of Object.entries(tables))
          (table[column] ??= {})[runner] = Math.min(table[column][runner] ?? Infinity, times[name]);
      }
    }
  }
  for (const [name, table] of Object.entries(tables)) {
    const added = Object.keys(RUNNERS).map((runner) => [
      runner,
      (table['Every kind'][runner] / table.Without[runner] - 1) * 100,
    ]);
    printTable(`500 tests, s of ${name} time`, { ...table, 'Added, %': Object.fromEntries(added) }, 1);
  }
}

/** 10,000 tests, each of which leaks from one of 100 lines. The last thing that it prints is the time. */
const LEAKING = `
const leaks = [
${Array.from({ length: 100 }, (_, index) => `  () => window.addEventListener('type${index}', () => {}),`).join('\n')}
];
for (let index = 0; index < 10_000; index++) it('leaks ' + index, () => leaks[index % 100]());
process.on('exit', () => console.error('ended', Date.now()));`;

async function timeSummary(project, write) {
  write('setup.js', setUpWith('all'));
  write('leaking.js', LEAKING);
  const mocha = [
    project.mochaPath,
    '--require=./mocha-dom.js',
    '--file=setup.js',
    '--reporter=dot',
    'leaking.js',
  ];
  const { stdout, stderr } = await project.eventador(
    'tests',
    '--json=leaks.json',
    '--',
    process.execPath,
    ...mocha,
  );
  const time = Date.now() - /^ended (.*)/m.exec(stderr)[1];
  if (!stdout.includes('checked 10000 tests, and found 100 leaks')) throw new Error(stdout + stderr);
  printTable('10,000 leaking tests', { ms: { "From the runner's exit to the command's": time } }, 0);
}

export default async function measure() {
  const project = makeProject(fixture('runners'));
  const write = (name, text) => writeFileSync(join(project.folder, name), text);
  try {
    await timeSuites(project, write);
    await timeSummary(project, write);
  } finally {
    project.remove();
  }
}
