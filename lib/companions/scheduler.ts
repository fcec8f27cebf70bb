// Runs tasks by priority, one at a time, in rounds. It needs no DOM and none of the core.
import { check, OBJECT, FUNCTION, type Accepted } from '../support/check.js';
import { isFunction, isObject } from '../support/values.js';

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
  onError?: TaskOptions['onError'];
  cancellationToken?: CancellationToken;
}

/** Most tasks are queued bare: an object for each would have a long queue spend its time on garbage collection. */
type Job = Task | GuardedTask;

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
  size = 0;
  private readonly jobs: (Job | undefined)[] = [];
  private readonly priorities: number[] = [];
  private order: number[] | undefined;

  add(job: Job, priority: number): void {
    this.jobs.push(job);
    this.priorities.push(priority);
    this.size++;
  }

  /** A job that is taken is let go at once, with whatever it refers to. */
  take(): Job {
    const { jobs } = this;
    const index = (this.order ??= this.sort())[jobs.length - this.size--] as number;
    const job = jobs[index] as Job;
    jobs[index] = undefined;
    return job;
  }

  /** The jobs' indexes, highest priority first. Sorting is stable, so ties stay in order. */
  private sort(): number[] {
    const { priorities } = this;
    const indexes = priorities.map((_, index) => index);
    return indexes.sort((first, second) => (priorities[second] as number) - (priorities[first] as number));
  }
}

/** Goes by shape, because `instanceof` misses the promises of another frame or a library. */
const isThenable = (value: unknown): boolean => isFunction((value as PromiseLike<unknown> | undefined)?.then);

const logHandlerError = (error: unknown): void => console.error('Error in onError handler:', error);

function report(job: Job, error: unknown): void {
  const onError = typeof job === 'object' && job.onError;
  if (!onError) return console.error('Error in batched task:', error);
  try {
    Promise.resolve(onError(error)).catch(logHandlerError);
  } catch (handlerError) {
    logHandlerError(handlerError);
  }
}

/** Runs a job unless it is cancelled. Gives a promise only if the task is still at work. */
function start(job: Job): Promise<unknown> | undefined {
  try {
    if (typeof job === 'object' && job.cancellationToken?.isCancelled) return undefined;
    const result = (typeof job === 'object' ? job.task : job)();
    if (isThenable(result)) return Promise.resolve(result).catch((error) => report(job, error));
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
    return (BatchScheduler.instance ??= new BatchScheduler());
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
    const { priority, onError, cancellationToken } = options ?? {};
    if (priority != null) check('priority', priority, PRIORITY);
    if (onError != null) check('onError', onError, FUNCTION);
    if (cancellationToken != null) check('cancellationToken', cancellationToken, TOKEN);
    this.next.add(onError || cancellationToken ? { task, onError, cancellationToken } : task, priority ?? 0);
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
    if (!this.openBatches) throw new Error('No batch to end.');
    if (!--this.openBatches) this.flush();
  }

  /**
   * Runs the queued tasks now, and those that they schedule, up to the first async one.
   * Tasks never overlap: while one is running or awaited, the others still wait for it.
   * @throws Error inside a batch.
   */
  flush(): void {
    if (this.openBatches) throw new Error('Cannot flush while in a batching context.');
    while (this.canRun()) this.runRound();
  }

  /** Drops every task that has not begun, and refuses new ones for good. */
  shutdown(): void {
    this.isShutDown = true;
    this.current = new Round();
    this.next = new Round();
  }

  private canRun(): boolean {
    return !this.isBusy && !this.openBatches && this.current.size + this.next.size > 0;
  }

  private runSoon(): void {
    if (this.hasMicrotask || !this.canRun()) return;
    this.hasMicrotask = true;
    // Not `queueMicrotask`: fake timers replace it, and a call that they drop would stall the queue for good.
    void Promise.resolve().then(() => {
      this.hasMicrotask = false;
      this.runRound();
    });
  }

  /** Goes on with the round that a batch or a promise interrupted, or else begins the next. */
  private runRound(): void {
    if (!this.canRun()) return;
    if (!this.current.size) [this.current, this.next] = [this.next, new Round()];
    let awaited: Promise<unknown> | undefined;
    this.isBusy = true;
    try {
      while (!awaited && !this.openBatches && this.current.size) awaited = start(this.current.take());
    } finally {
      // Also where `console.error` throws, as some test set-ups make it.
      if (awaited) void awaited.finally(() => this.release());
      else this.release();
    }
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
