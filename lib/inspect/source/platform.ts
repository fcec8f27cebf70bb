// What the tools need of a browser or of Node. It is taken at load, before a test can fake it or spy on it.
import { Math, root } from '../../core/support/builtins.js';
import { memberOf } from '../../core/support/values.js';

interface NodeModules {
  buffer: { Buffer: { byteLength(text: string): number } };
  crypto: { randomUUID(): string };
  fs: {
    readFileSync(path: string | URL, encoding: 'utf8'): string;
    statSync(path: string | URL): { size: number };
    openSync(path: string, flags: 'a'): number;
    writeSync(file: number, text: string): number;
    closeSync(file: number): void;
  };
  inspector: { Session: new () => InspectorSession };
  timers: Timers;
  url: { URL: typeof URL; pathToFileURL(path: string): URL };
  vm: { runInThisContext(code: string): unknown };
}

/** Within one thread, a session answers before `post` returns. */
export interface InspectorSession {
  connect(): void;
  disconnect(): void;
  on(event: string, listener: (message: { params: unknown }) => void): void;
  post(method: string, params: object, callback: (error: Error | null, result: unknown) => void): void;
}

interface NodeProcess {
  versions?: { node?: string };
  env: Record<string, string | undefined>;
  argv: string[];
  cwd(): string;
  getBuiltinModule?<Name extends keyof NodeModules>(name: Name): NodeModules[Name];
}

interface Timers {
  setTimeout(this: void, callback: () => void, time: number): number;
  clearTimeout(this: void, timer: number): void;
}

const process = memberOf(root, 'process') as NodeProcess | undefined;

/** Undefined in a browser, even where a bundler has supplied a `process`. */
export const nodeProcess = process?.versions?.node ? process : undefined;

/** One of Node's modules, got in a way that no bundler follows. */
export const nodeModule = <Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined =>
  nodeProcess?.getBuiltinModule?.(name);

/** The global object outside the sandbox in which a test runner may have put this module. */
export const nodeGlobal = (): typeof root | undefined =>
  nodeModule('vm')?.runInThisContext('globalThis') as typeof root | undefined;

export const {
  AbortController,
  PerformanceObserver,
  Promise,
  RegExp,
  Response,
  TransformStream,
  atob,
  decodeURIComponent,
  fetch,
} = root;

/** Playwright's clock keeps what it has replaced. */
const unfaked = (memberOf(memberOf(root, '__pwClock'), 'builtins') ?? root) as typeof root;

export const { performance } = unfaked;

/** The fake timers of Sinon, Jest and Vitest keep the real function on their clock. */
function realTimer<Name extends keyof Timers>(name: Name): Timers[Name] {
  const timer = (nodeModule('timers') ?? (unfaked as Timers))[name];
  return (memberOf(memberOf(timer, 'clock'), `_${name}`) ?? timer) as Timers[Name];
}

function realFrameTimer<Name extends 'requestAnimationFrame' | 'cancelAnimationFrame'>(
  name: Name,
): (typeof root)[Name] {
  return (memberOf(memberOf(unfaked[name], 'clock'), `_${name}`) ?? unfaked[name]) as (typeof root)[Name];
}

/** The ways besides a timer to be called from a later task. Any of them may be missing. */
export const taskSources = {
  MessageChannel: root.MessageChannel,
  requestAnimationFrame: realFrameTimer('requestAnimationFrame'),
  cancelAnimationFrame: realFrameTimer('cancelAnimationFrame'),
  scheduler: memberOf(root, 'scheduler') as
    { postTask?(task: () => void, options: object): unknown } | undefined,
};

const setTimeout = realTimer('setTimeout');
const clearTimeout = realTimer('clearTimeout');
const timeoutSignal = nodeProcess ? undefined : unfaked.AbortSignal?.timeout?.bind(unfaked.AbortSignal);

/** In ms. A browser may put a timeout off a little, and one that was set earlier must still come first. */
const SIGNAL_LAG = 10;

/**
 * Calls back after a real `time`, whatever fake timers are in use. Gives a function that calls it off.
 * @param keepsAlive whether a Node process has to wait for it.
 */
export function afterRealTime(time: number, callback: () => void, keepsAlive = true): () => void {
  const timer = setTimeout(finish, time);
  if (!keepsAlive) (timer as { unref?(): void }).unref?.();
  // Fake timers of another make may have come before this module. They leave the browser's signal alone.
  const signal = timeoutSignal?.(Math.ceil(time) + SIGNAL_LAG);
  if (signal) signal.onabort = finish;

  function cancel(): void {
    clearTimeout(timer);
    if (signal) signal.onabort = null;
  }
  function finish(): void {
    cancel();
    callback();
  }
  return cancel;
}

export const waitRealTime = (time: number): Promise<void> =>
  new Promise((resolve) => afterRealTime(time, resolve));
