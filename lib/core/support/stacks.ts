// The one place where stacks are captured.
import { Error, Reflect } from './builtins.js';

export const FRAMES_KEPT = 50;

let textOf = (error: Error): string | undefined => error.stack;

/** Lets `inspect/` correct what a test runner writes into a stack. */
export function readStacksWith(reader: typeof textOf): void {
  textOf = reader;
}

/** An error whose stack starts with this function's frame, and has up to this many. */
export function errorWith(frames: number): Error {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  // By `Reflect`, which lets a frozen `Error` refuse without an exception.
  if (limit !== undefined) Reflect.set(Error, 'stackTraceLimit', frames);
  const error = new Error();
  if (limit !== undefined) Reflect.set(Error, 'stackTraceLimit', limit);
  return error;
}

/** The text of an error's frames, from the one at this index. */
export function framesOf(error: Error, start: number): string {
  // V8 starts with a line for the error itself; the other engines do not.
  const frames = `${textOf(error)}`.replace(/^Error.*\n/, '').split('\n');
  return frames.slice(start, start + FRAMES_KEPT).join('\n');
}

/**
 * The stack without its first frames. Do not `return` this call: WebKit would leave that function's frame out.
 * @param skipped how many frames to leave out, counting from the caller's own.
 */
export function captureStack(skipped = 1): string {
  // The frames of `errorWith` and of this function come first.
  const start = 2 + skipped;
  return framesOf(errorWith(start + FRAMES_KEPT), start);
}
