/* eslint-disable no-empty-pattern -- Vitest reads a fixture's needs from the pattern */
import { aroundEach, describe, expect, test, vi } from 'vitest';
import { listen, nextTask } from '../listen.js';

const onResize = () => {};

test('leaks in each attempt', { retry: 1 }, () => {
  window.addEventListener('resize', onResize); // site: leaks in each attempt
});

test("passes with a clean-up in the set-up file's aroundEach", () => {
  globalThis.lastCleanUps.push(listen('a'));
});

describe('with aroundEach', () => {
  const cleanUps = [];
  aroundEach(async (runTest) => {
    cleanUps.push(listen('b'));
    await runTest();
    for (const cleanUp of cleanUps.splice(0)) cleanUp();
  });
  test('passes with a clean-up there', () => void cleanUps.push(listen('c')));
  test('leaks without one', () => void listen('d'));
});

describe('with an aroundEach that forgets', () => {
  aroundEach(async (runTest) => {
    window.addEventListener('e', () => {}); // site: leaks in the hook
    await runTest();
  });
  test('leaks in the hook', () => {});
});

const withFixtures = test
  .extend({
    ofFile: [
      async ({}, use) => {
        await nextTask();
        const stop = listen('f');
        const interval = setInterval(() => {}, 1000);
        await use('file');
        clearInterval(interval);
        stop();
      },
      { scope: 'file' },
    ],
    cleanUps: async ({}, use) => {
      const cleanUps = [listen('g')];
      await use(cleanUps);
      await nextTask();
      for (const cleanUp of cleanUps) cleanUp();
    },
    forgetful: async ({ ofFile }, use) => {
      window.addEventListener('h', () => {}); // site: leaks in a fixture of its own
      await use(ofFile);
    },
    list: [1, { two: 2 }],
  })
  .extend('ofWorker', { scope: 'worker' }, async ({}, { onCleanup }) => {
    await nextTask();
    onCleanup(listen('i'));
    return 'worker';
  })
  .extend('built', ({ ofWorker }, { onCleanup }) => {
    onCleanup(listen('j'));
    return ofWorker;
  });

withFixtures('passes with fixtures of the file and the worker', ({ ofFile, built, list }) => {
  expect([ofFile, built, list]).toEqual(['file', 'worker', [1, { two: 2 }]]);
});

withFixtures('leaks in a fixture of its own', ({ forgetful }) => expect(forgetful).toBe('file'));

describe('with fixtures of aroundEach', () => {
  withFixtures.aroundEach(async (runTest, { cleanUps, built }) => {
    cleanUps.push(listen(built));
    await runTest();
  });
  withFixtures('passes with a clean-up in them', ({ cleanUps }) => void cleanUps.push(listen('k')));
  withFixtures('leaks beside them', () => void listen('l'));
});

test('passes when it skips itself', ({ skip }) => skip());

describe.concurrent('more tests side by side than run at once', () => {
  for (let index = 0; index < 12; index++) {
    test('passes', async ({ onTestFinished }) => {
      onTestFinished(listen('m'));
      for (let turn = 0; turn < index; turn++) await nextTask();
    });
  }
});

test("passes with Vitest's clock", () => {
  vi.useFakeTimers();
  setInterval(() => {}, 10);
  vi.useRealTimers();
});

test('leaks after that clock', () => {
  setInterval(() => {}, 1000); // site: leaks after that clock
});
