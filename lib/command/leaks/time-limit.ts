// How a cycle that hangs is ended.
import type { CDPSession } from 'playwright-core';

/** @param what the subject of the error's sentence. */
export function within<T>(seconds: number, what: string, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timedOut = (): void => reject(new Error(`${what} timed out after ${seconds} s (--timeout)`));
    const timer = setTimeout(timedOut, seconds * 1000);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** A collection or a snapshot of the heap stops the page too, for a time that grows with the heap. */
const allowanceFor = (heapBytes: number): number => 10 + heapBytes / 1e6;

/** Rejects when the page has stopped answering. That covers the time between the runs, which has no other limit. */
export async function whileAnswering<T>(session: CDPSession, seconds: number, work: Promise<T>): Promise<T> {
  let [silentFor, heapBytes] = [0, 0];
  async function ask(): Promise<void> {
    await session.send('Runtime.evaluate', { expression: '0' });
    heapBytes = (await session.send('Runtime.getHeapUsage')).usedSize;
  }
  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise<never>((_resolve, reject) => {
    // Ticks are counted, and not time, since this process may itself be busy with a snapshot.
    timer = setInterval(() => {
      const answered = (): void => void (silentFor = 0);
      if (silentFor++ === 0) ask().then(answered, answered);
      if (silentFor > seconds + allowanceFor(heapBytes))
        reject(new Error(`the page stopped answering, and timed out after ${silentFor} s (--timeout)`));
    }, 1000);
  });
  return Promise.race([work, silence]).finally(() => clearInterval(timer));
}
