import { Map, Set } from '../../../core/support/builtins.js';
import { Promise } from '../../source/platform.js';
import { mainFrame, type Frame } from '../../source/site.js';
import { kindWithId } from '../kinds/index.js';
import { firstLineOf } from '../kinds/support/identity.js';
import type { Leftover, ReadStack, Traced } from './leftover.js';
import { fromCaller, isToolsOwn } from './whose.js';

export function withFrames<T extends Leftover>(leftover: T, frames: Frame[]): Traced<T> {
  const asking = kindWithId(leftover.kind).askingFrames?.(frames) ?? fromCaller(leftover.type, frames);
  return { ...leftover, frames, asking };
}

/** Whether it is no finding, for the package that asked for it. */
export function isExcused(traced: Traced, repeats: boolean): boolean {
  const [asker] = fromCaller(traced.type, traced.frames);
  if (!asker) return false;
  return (
    isToolsOwn(traced.type, asker) || kindWithId(traced.kind).isExcused?.(traced, asker, repeats) === true
  );
}

/** The frame that a report names. */
export const siteFrame = ({ asking, frames }: Pick<Traced, 'asking' | 'frames'>): Frame | undefined =>
  mainFrame(asking) ?? frames[0];

export const placeOf = (frame: Frame | undefined): string =>
  frame ? `${frame.site.file}:${frame.site.line}:${frame.site.column}` : '';

export const siteKeyOf = (traced: Traced): string => `${traced.kind} ${placeOf(siteFrame(traced))}`;

/** The frame that made it, where that is known. See `runOnce` for one that WebKit has dropped. */
const callerOf = ({ stack, isStackExact }: Leftover): string | undefined =>
  isStackExact && !/^(@\[native code\]\n)?reduce@/.test(stack ?? '') ? firstLineOf({ stack }) : undefined;

/** Reads the stacks, each once, and leaves out what they show to be a tool's or Eventador's own. */
export async function trace<T extends Leftover>(
  leftovers: T[],
  readStack: ReadStack,
  repeats: boolean,
): Promise<Traced<T>[]> {
  const stacks = [...new Set(leftovers.flatMap((one) => [one.stack, callerOf(one)]))];
  const read = await Promise.all(stacks.map((stack) => (stack ? readStack(stack) : undefined)));
  const framesByStack = new Map(stacks.map((stack, index) => [stack, read[index]]));
  return leftovers
    .filter((leftover) => framesByStack.get(callerOf(leftover))?.length !== 0)
    .map((leftover) => withFrames(leftover, framesByStack.get(leftover.stack) ?? []))
    .filter((traced) => !isExcused(traced, repeats));
}
