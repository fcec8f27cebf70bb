// No event marks the end of a task. So several things are queued at its start, and the first to run stands for it.
import { afterRealTime, nodeProcess, taskSources } from '../../source/platform.js';

/** Calls back once the running task and its microtasks are over, ahead of any task that they queue. */
export function afterThisTask(callback: () => void): void {
  const { MessageChannel, requestAnimationFrame, cancelAnimationFrame, scheduler } = taskSources;
  const cancels = [afterRealTime(0, finish)];
  function finish(): void {
    if (cancels.length === 0) return;
    for (const cancel of cancels.splice(0)) cancel();
    callback();
  }
  if (nodeProcess) return;

  if (scheduler?.postTask) void scheduler.postTask(finish, { priority: 'user-blocking' });
  else if (MessageChannel) {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = finish;
    port2.postMessage(undefined);
    cancels.push(() => port1.close());
  }
  // After input, a browser draws before it runs any other task.
  const frame = requestAnimationFrame?.(finish);
  cancels.push(() => cancelAnimationFrame?.(frame));
}

const INPUT = /^(key(down|up)|pointer|mouse|touch|wheel|click)/;

/** Input may be served ahead of all that is queued. The events of one press or release share their time. */
export const isNewInput = ({ isTrusted, type, timeStamp }: Event, earlierTimeStamp: number): boolean =>
  isTrusted && timeStamp !== earlierTimeStamp && INPUT.test(type);
