// For a Jest that ignores `exports`, and so for none of the newest libraries.
import { listen } from '../listen.js';

const cleanUps = [];
afterEach(() => cleanUps.splice(0).forEach((cleanUp) => cleanUp()));

it('passes with a clean-up', () => void cleanUps.push(listen('a')));

it('leaks a listener', () => {
  window.addEventListener('b', () => {}); // site: leaks a listener
});

it('leaks an interval', () => {
  setInterval(() => {}, 1000); // site: leaks an interval
});

it.concurrent('passes without a check', async () => {});
