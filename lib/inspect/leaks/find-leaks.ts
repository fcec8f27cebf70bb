import { isNode } from '../../core/support/nodes.js';
import { isFunction, sourceTextOf } from '../../core/support/values.js';
import type { ListenerId } from '../../core/types/listeners.js';
import { assertPatched, selectAll, type Listener } from '../../core/watching.js';
import { firstFrame } from '../describe.js';
import { groupBy, type Group } from '../group-by.js';
import { withoutReactsOwn } from '../react.js';

/** Suspects: listeners that look forgotten, though the page may need them. */
export interface Leak {
  /** `'pile-up'`: the same code keeps adding them. `'detached'`: their node is outside the document. */
  kind: 'pile-up' | 'detached';
  /** What they listen on. */
  target: EventTarget;
  /** Their event type. */
  type: string;
  /** How many there are. */
  count: number;
  /** Their ids, oldest first, ready for `removeListeners`. */
  ids: ListenerId[];
  /** Where the first was added, if tracing was on. */
  stack: string | undefined;
}

const SMALLEST_PILE = 5;

function sourceText({ callback, shown = callback }: Listener): unknown {
  try {
    const method: unknown = isFunction(shown) ? shown : (shown as EventListenerObject).handleEvent;
    const text = sourceTextOf(method as object);
    // All bound functions have one text, so their names have to tell them apart.
    return text.includes('[native code]') ? text + (method as EventListener).name : text;
  } catch {
    return shown;
  }
}

export const byTargetAndType = (listeners: Listener[]): Group<Listener>[] =>
  groupBy(listeners, ({ table, type }) => `${table.slot} ${type}`);

function toLeak(kind: Leak['kind'], listeners: Group<Listener>): Leak {
  const [{ target, type, stack }] = listeners;
  return { kind, target, type, count: listeners.length, ids: listeners.map(({ id }) => id), stack };
}

const isDetached = ({ target }: Listener): boolean => isNode(target) && !target.isConnected;

export function leaksAmong(listeners: Listener[]): Leak[] {
  // Most targets have too few entries in their table to hold a pile, and need no closer look.
  const suspects = listeners.filter((one) => one.table.size >= SMALLEST_PILE || isDetached(one));
  return byTargetAndType(withoutReactsOwn(suspects))
    .flatMap((group) => [
      ...groupBy(group, (listener) => firstFrame(listener) ?? sourceText(listener))
        .filter((pile) => pile.length >= SMALLEST_PILE)
        .map((pile) => toLeak('pile-up', pile)),
      ...(isDetached(group[0]) ? [toLeak('detached', group)] : []),
    ])
    .sort((a, b) => b.count - a.count);
}

/**
 * Finds suspects, largest group first: five or more listeners on one target and type from one call site (or,
 * untraced, with one source text), and those on a node outside the document. `findGrowth` tells which do leak.
 * @throws Error if the patch is not installed.
 */
export function findLeaks(): Leak[] {
  assertPatched('findLeaks');
  return leaksAmong(selectAll());
}
