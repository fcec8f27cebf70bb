// Runs tasks by priority, one at a time, in rounds. It needs no DOM and none of the core.
import { currentConsole, Error, Number, root } from '../core/support/builtins.js';
import { check, FUNCTION, OBJECT, type Accepted } from '../core/support/check.js';
import { isFunction, isObject, memberOf } from '../core/support/values.js';
import { fieldOf } from './fields.js';

type Task = () => unknown;

/** Cancels the tasks that were scheduled with it and have not begun. */
interface CancellationToken {
  /** Cancels them, for good. */
  cancel(): void;
  /** Whether `cancel` has been called. */
  readonly isCancelled: boolean;
}

/** How one task is run. */
interface TaskOptions {
  /** Higher runs first within a round, and ties run in order. Default 0. */
  priority?: number;
  /** Gets what the task throws or rejects with. Without it, that goes to `console.error`. */
  onError?(error: unknown): unknown;
  /** Is checked just before the task would run. */
  cancellationToken?: CancellationToken;
  /** Accepted, and ignored. */
  name?: string;
}

interface GuardedTask {
  task: Task;
  onError: TaskOptions['onError'];
  cancellationToken: CancellationToken | undefined;
}

/** Most tasks are queued bare: with a record for each, a round of a million took over a third longer. */
type Job = Task | GuardedTask;

const isGuarded = (job: Job): job is GuardedTask => typeof job === 'object';

const PRIORITY: Accepted = {
  test: (value) => typeof value === 'number' && !Number.isNaN(value),
  words: 'a number',
};
const TOKEN: Accepted = {
  test: (value) => isObject(value) && 'isCancelled' in value,
  words: 'a cancellation token',
};

/** The jobs of one round. All are added before the first is taken. */
class Round {
  private readonly jobs: (Job | undefined)[] = [];
  /** Each job's priority, at the job's index. */
  private readonly priorities: number[] = [];
  /** The jobs' indexes, in the order of their turns. */
  private order: number[] | undefined;
  private taken = 0;

  get isEmpty(): boolean {
    return this.taken === this.jobs.length;
  }

  add(job: Job, priority: number): void {
    this.jobs.push(job);
    this.priorities.push(priority);
  }

  /** A job that is taken is let go at once, with whatever it refers to. */
  take(): Job {
    this.order ??= this.sort();
    const index = this.order[this.taken] as number;
    const job = this.jobs[index] as Job;
    this.jobs[index] = undefined;
    this.taken++;
    return job;
  }

  /** The jobs' indexes, highest priority first. Sorting is stable, so ties stay in order. */
  private sort(): number[] {
    const { priorities } = this;
    const indexes = priorities.map((_priority, index) => index);
    return indexes.sort((first, second) => (priorities[second] as number) - (priorities[first] as number));
  }
}

/** Goes by shape, because `instanceof` misses the promises of another frame or a library. */
const isThenable = (value: unknown): boolean => isFunction(memberOf(value, 'then'));

const enginePromiseOf = async (value: unknown): Promise<unknown> => value;

/** By the page's `Promise`, so that zone.js follows a task, unless the page means something else by that name. */
function promiseOf(value: unknown): Promise<unknown> {
  const isUsable = isFunction(memberOf(root.Promise, 'resolve'));
  return isUsable ? root.Promise.resolve(value) : enginePromiseOf(value);
}

const logError = (words: string, error: unknown): void => currentConsole().error(words, error);

const logHandlerError = (error: unknown): void => logError('Error in onError handler:', error);

function report(job: Job, error: unknown): void {
  const onError = isGuarded(job) ? job.onError : undefined;
  if (!onError) return logError('Error in batched task:', error);
  try {
    promiseOf(onError(error)).catch(logHandlerError);
  } catch (handlerError) {
    logHandlerError(handlerError);
  }
}

/** Runs a job unless it is cancelled. Gives a promise only if the task is still at work. */
function start(job: Job): Promise<unknown> | undefined {
  try {
    if (isGuarded(job) && job.cancellationToken?.isCancelled) return undefined;
    const task = isGuarded(job) ? job.task : job;
    const result = task();
    if (isThenable(result)) return promiseOf(result).catch((error) => report(job, error));
  } catch (error) {
    report(job, error);
  }
  return undefined;
}

/** Runs tasks in a microtask, by priority, one at a time. */
export class BatchScheduler {
  private static instance: BatchScheduler | null = null;

  private current = new Round();
  private next = new Round();
  private openBatches = 0;
  /** A task is running, or its promise is awaited. */
  private isBusy = false;
  private hasMicrotask = false;
  private isShutDown = false;

  /** The scheduler that all callers share, `batchUpdates` among them. */
  static getInstance(): BatchScheduler {
    BatchScheduler.instance ??= new BatchScheduler();
    return BatchScheduler.instance;
  }

  /**
   * Queues a task for the next round. A promise that it returns is awaited before the next task.
   * @throws Error after `shutdown`; TypeError or RangeError for a bad argument.
   * @example scheduler.schedule(render, { priority: 1 });
   */
  schedule(task: Task, options?: TaskOptions): void {
    if (this.isShutDown) throw new Error('Cannot schedule tasks after shutdown has been initiated.');
    check('task', task, FUNCTION);
    if (options != null) check('options', options, OBJECT);
    const priority = fieldOf(options, 'priority');
    const onError = fieldOf(options, 'onError');
    const cancellationToken = fieldOf(options, 'cancellationToken');
    if (priority != null) check('priority', priority, PRIORITY);
    if (onError != null) check('onError', onError, FUNCTION);
    if (cancellationToken != null) check('cancellationToken', cancellationToken, TOKEN);
    const needsGuard = onError != null || cancellationToken != null;
    this.next.add(needsGuard ? { task, onError, cancellationToken } : task, priority ?? 0);
    this.runSoon();
  }

  /** Makes a token for the `cancellationToken` option. One token may serve many tasks. */
  createCancellationToken(): CancellationToken {
    let cancelled = false;
    return {
      cancel(): void {
        cancelled = true;
      },
      get isCancelled(): boolean {
        return cancelled;
      },
    };
  }

  /** Holds every queued task, earlier ones too, until the matching `endBatch`. Batches nest. */
  startBatch(): void {
    this.openBatches++;
  }

  /**
   * Ends a batch. Ending the outermost one does what `flush` does.
   * @throws Error if no batch is open.
   */
  endBatch(): void {
    if (!this.isInBatch()) throw new Error('No batch to end.');
    this.openBatches--;
    if (!this.isInBatch()) this.flush();
  }

  /**
   * Runs the queued tasks now, and those that they schedule, up to the first async one.
   * Tasks never overlap: while one is running or awaited, the others still wait for it.
   * @throws Error inside a batch.
   */
  flush(): void {
    if (this.isInBatch()) throw new Error('Cannot flush while in a batching context.');
    while (this.canRun()) this.runRound();
  }

  /** Drops every task that has not begun, and refuses new ones for good. */
  shutdown(): void {
    this.isShutDown = true;
    this.current = new Round();
    this.next = new Round();
  }

  private isInBatch(): boolean {
    return this.openBatches > 0;
  }

  private canRun(): boolean {
    if (this.isBusy || this.isInBatch()) return false;
    return !this.current.isEmpty || !this.next.isEmpty;
  }

  private runSoon(): void {
    if (this.hasMicrotask || !this.canRun()) return;
    this.hasMicrotask = true;
    // Not `queueMicrotask`: fake timers replace it, and a call that they drop would stall the queue for good.
    void promiseOf(undefined).then(() => {
      this.hasMicrotask = false;
      this.runRound();
    });
  }

  /** Goes on with the round that a batch or a promise interrupted, or else begins the next. */
  private runRound(): void {
    if (!this.canRun()) return;
    if (this.current.isEmpty) {
      this.current = this.next;
      this.next = new Round();
    }
    let awaited: Promise<unknown> | undefined;
    this.isBusy = true;
    try {
      awaited = this.runUntilInterrupted();
    } finally {
      // Also where `console.error` throws, as some test set-ups make it.
      if (awaited) void awaited.finally(() => this.release());
      else this.release();
    }
  }

  /** Gives the promise of the task that interrupted the round, if one did. */
  private runUntilInterrupted(): Promise<unknown> | undefined {
    while (!this.isInBatch() && !this.current.isEmpty) {
      const awaited = start(this.current.take());
      if (awaited) return awaited;
    }
    return undefined;
  }

  private release(): void {
    this.isBusy = false;
    this.runSoon();
  }
}

/**
 * Calls `fn` inside a batch of the shared scheduler, and returns its value. The batch ends on a throw too.
 * @throws TypeError if `fn` is not a function.
 * @example batchUpdates(() => rows.forEach(update));
 */
export function batchUpdates<Result>(fn: () => Result): Result {
  check('fn', fn, FUNCTION);
  const shared = BatchScheduler.getInstance();
  shared.startBatch();
  try {
    return fn();
  } finally {
    shared.endBatch();
  }
}
