import { allowLeaks } from 'eventador/inspect';
import { describe, test } from 'node:test';
import { listen, nextTask } from '../listen.js';

test('passes with t.after', (t) => t.after(listen('a')));

test('passes when it skips itself', (t) => t.skip());

test('leaks before a subtest', async (t) => {
  window.addEventListener('b', () => {}); // site: leaks before a subtest
  await t.test('passes within a parent that leaks', () => {});
});

test('leaks after a subtest', async (t) => {
  await t.test('passes before its parent leaks', () => {});
  window.addEventListener('c', () => {}); // site: leaks after a subtest
});

test('passes around subtests that leak', async (t) => {
  const onResize = () => {};
  t.after(listen('d'));
  for (let time = 0; time < 2; time++) {
    await t.test('leaks in a subtest', () => {
      window.addEventListener('resize', onResize); // site: leaks in a subtest
    });
  }
});

test('leaks though its subtest is excused', async (t) => {
  await t.test('passes when it is excused', () => allowLeaks());
  window.addEventListener('e', () => {}); // site: leaks though its subtest is excused
});

describe('side by side', { concurrency: true }, () => {
  for (const turns of [1, 3]) {
    test('passes beside another', async (t) => {
      t.after(listen('f'));
      await t.test('passes in a subtest beside another', async (subtest) => {
        subtest.after(listen('g'));
        for (let turn = 0; turn < turns; turn++) await nextTask();
      });
    });
  }
});

test('passes with the clock of node:test', (t) => {
  t.mock.timers.enable({ apis: ['setInterval'] });
  setInterval(() => {}, 10);
});

test('leaks after that clock', () => {
  setInterval(() => {}, 1000); // site: leaks after that clock
});
