import { beforeEach, describe, expect, test, vi } from 'vitest';

function listenForNow(type) {
  const callback = () => {};
  window.addEventListener(type, callback);
  return () => window.removeEventListener(type, callback);
}

describe('with a clean-up from beforeEach', () => {
  beforeEach(() => listenForNow('focus'));
  test('cleans up when it has finished', ({ onTestFinished }) => onTestFinished(listenForNow('blur')));
});

const withFixture = test.extend({
  // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from the pattern
  listening: async ({}, use) => {
    const stop = listenForNow('online');
    await use(true);
    stop();
  },
});
withFixture('cleans up in a fixture', ({ listening }) => expect(listening).toBe(true));

describe.concurrent('side by side', () => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  test('finishes first', () => {});
  test('is still listening then', async () => {
    const stop = listenForNow('offline');
    setTimeout(release, 20);
    await released;
    stop();
  });
});

describe('with spies and timers that stay', () => {
  test('leaks while the timers are fake', () => {
    vi.useFakeTimers();
    vi.spyOn(window, 'addEventListener');
    window.addEventListener('paste', () => {}); // site: leaks while the timers are fake
  });
  test('has had no call added to its spy', () => expect(window.addEventListener).toHaveBeenCalledTimes(1));
});
