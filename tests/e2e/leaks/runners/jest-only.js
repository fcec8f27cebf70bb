import { afterEach, describe, expect, jest, test } from '@jest/globals';

const onFocus = () => {};
afterEach(() => window.removeEventListener('focus', onFocus));

test('cleans up in an afterEach that is not the global one', () => {
  window.addEventListener('focus', onFocus);
});

describe('with spies and timers that stay', () => {
  test('leaks while the timers are fake', () => {
    jest.useFakeTimers();
    jest.spyOn(window, 'addEventListener');
    window.addEventListener('paste', () => {}); // site: leaks while the timers are fake
  });
  test('has had no call added to its spy', () => expect(window.addEventListener).toHaveBeenCalledTimes(1));
});
