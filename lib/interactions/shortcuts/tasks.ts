// Numbers the browser's tasks, so that a layer and a dialog can be seen to have opened together.
import { addUnlisted, removeUnlisted } from '../../core/adding.js';
import { root } from '../../core/support/builtins.js';
import { runReported } from '../../core/support/report.js';
import { memberOf } from '../../core/support/values.js';

/** Taken at load and from beneath zone.js, because a task ends whether or not a test moves its fake clock. */
const realSetTimeout = /* @__PURE__ */ (() =>
  (memberOf(root, '__zone_symbol__setTimeout') ?? root.setTimeout) as typeof setTimeout)();

let task = 0;
/** What is due after this task. Undefined unless its end is awaited. */
let waiting: (() => void)[] | undefined;

/** It goes up after each task that has called `markTask` or `afterThisTask`. */
export const currentTask = (): number => task;

/** A timer precedes the page's own later timers, but is held back in a hidden or loading page. A message is not. */
function awaitNextTask(): void {
  const awaited = task;
  const channel = root.MessageChannel && new root.MessageChannel();

  function endTask(): void {
    if (task !== awaited) return;
    if (channel) removeUnlisted(channel.port1, 'message', endTask);
    channel?.port1.close();
    for (const work of waiting ?? []) runReported(work);
    waiting = undefined;
    task++;
  }

  realSetTimeout(endTask);
  if (!channel) return;
  addUnlisted(channel.port1, 'message', endTask);
  channel.port1.start();
  channel.port2.postMessage(0);
}

/** Gives this task's number, and sees to it that a later task has a higher one. */
export function markTask(): number {
  if (!waiting) awaitNextTask();
  waiting ??= [];
  return task;
}

/** Runs `work` once this task and its microtasks are over. `currentTask` still gives this task's number then. */
export function afterThisTask(work: () => void): void {
  markTask();
  waiting?.push(work);
}
