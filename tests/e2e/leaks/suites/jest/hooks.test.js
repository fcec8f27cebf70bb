/* global jest */
import { listen } from '../listen.js';

jest.retryTimes(1);

const onResize = () => {};
it('leaks in each attempt', () => {
  window.addEventListener('resize', onResize); // site: leaks in each attempt
});

it('passes when another copy of the module excuses it', () => {
  jest.resetModules();
  require('eventador/inspect').allowLeaks();
  listen('a');
});

for (const legacyFakeTimers of [false, true]) {
  it("passes with Jest's clock", () => {
    jest.useFakeTimers({ legacyFakeTimers });
    setInterval(() => {}, 10);
    jest.useRealTimers();
  });
}

it('leaks after that clock', () => {
  setInterval(() => {}, 1000); // site: leaks after that clock
});
