// From here on a listener is plain data, which keeps nothing alive and can be sent out of a page.
import { Map, Set } from '../../../core/support/builtins.js';
import { Promise } from '../../source/platform.js';
import type { Frame } from '../../source/site.js';
import type { Miss } from '../trail/misses.js';
import { isToolsOwn } from './whose.js';

/** A listener that is still there. */
export interface Leftover {
  via: 'listener' | 'jquery';
  type: string;
  /** A description. */
  target: string;
  stack: string | undefined;
  miss: Miss | undefined;
  /** Whether its callback comes from `bind`, as those of React do. */
  isBound: boolean;
}

/** The same, with its stack read. */
export type Traced<T extends Leftover = Leftover> = T & { frames: Frame[] };

/** Gives a stack's frames in the original source. */
export type ReadStack = (stack: string) => Promise<Frame[]>;

/** Reads the stacks, each once, and leaves out the listeners that they show to be a test tool's own. */
export async function trace<T extends Leftover>(leftovers: T[], readStack: ReadStack): Promise<Traced<T>[]> {
  const stacks = [...new Set(leftovers.map(({ stack }) => stack))];
  const read = await Promise.all(stacks.map((stack) => (stack ? readStack(stack) : [])));
  const framesByStack = new Map(stacks.map((stack, index) => [stack, read[index]]));
  return leftovers
    .map((leftover) => ({ ...leftover, frames: framesByStack.get(leftover.stack) ?? [] }))
    .filter((traced) => !isToolsOwn(traced));
}
