import { listen, nextTask } from '../listen.js';

describe('first', () => {
  it.concurrent('leaks', async () => {
    await nextTask();
    window.addEventListener('a', () => {}); // site: leaks
  });
});

describe('second', () => {
  for (const turns of [1, 3]) {
    it.concurrent('passes', async () => {
      const stop = listen('b');
      for (let turn = 0; turn < turns; turn++) await nextTask();
      stop();
    });
  }
});
