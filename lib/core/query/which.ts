// Turns a `which` argument into listeners. A mistake must never widen a removal, so anything doubtful is an error.
import { ifLive, isListener } from '../registry/end.js';
import { allListeners, findLive, listenersOn } from '../registry/find.js';
import { membersOf } from '../registry/groups.js';
import { isId } from '../registry/ids.js';
import type { Listener, Subscriber } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import { bare } from '../support/bare.js';
import { Array, Object, Set } from '../support/builtins.js';
import {
  check,
  checkFields,
  argumentError,
  STRING,
  STRINGS,
  TARGET,
  type Accepted,
} from '../support/check.js';
import { isNode } from '../support/nodes.js';
import { isEventTarget, isPlainObject, isString, toList } from '../support/values.js';
import type { ListenerFilter } from '../types/listeners.js';
import { isWithin, listenersWithin } from './within.js';

const ID: Accepted = { test: isId, words: 'an id' };

const FILTER_FIELDS: Record<keyof ListenerFilter, Accepted> = {
  target: TARGET,
  within: { test: isNode, words: 'a node' },
  type: STRINGS,
  group: STRING,
};

const isFilter = (which: unknown): which is object => !isEventTarget(which) && isPlainObject(which);

const isEmptyFilter = (which: unknown): boolean => isFilter(which) && Object.keys(which).length === 0;

function listenersWithIds(ids: unknown[]): Listener[] {
  for (const id of ids) check('which', id, ID);
  return [...new Set(ids)].flatMap((id) => findLive(id) ?? []);
}

/** The shortest list to be had that holds all that the filter can pick. */
function candidatesFor({ target, group, within }: ListenerFilter): Listener[] {
  if (target) return listenersOn(target);
  if (group !== undefined && !shared().hasFirstRelease) {
    // By id, which leaves out made callbacks, and the listeners of a page that its frame no longer shows.
    return membersOf(group).flatMap(({ id }) => findLive(id) ?? []);
  }
  return within ? listenersWithin(within) : allListeners();
}

function listenersMatching(filter: ListenerFilter): Listener[] {
  const { within, type, group } = filter;
  const types = type === undefined ? undefined : toList(type);
  return candidatesFor(filter).filter((listener) => {
    if (types && !types.includes(listener.type)) return false;
    if (group !== undefined && listener.extended?.group !== group) return false;
    return !within || isWithin(listener.target, within);
  });
}

function listenersNamedBy(which: unknown): Listener[] {
  if (isEventTarget(which)) return listenersOn(which);
  if (isString(which) || Array.isArray(which)) return listenersWithIds(toList(which));
  checkFields('which', which, FILTER_FIELDS, 'an id, a list of ids, an EventTarget or ');
  return listenersMatching(bare(which as ListenerFilter));
}

/** The live listeners that `which` names, oldest first. An empty filter names them all. */
export const selectAll = (which: unknown = {}): Listener[] =>
  listenersNamedBy(which)
    .filter((listener) => ifLive(listener))
    .sort((first, second) => first.serial - second.serial);

/** The same, where an empty filter is an error. */
export function select(which: unknown): Listener[] {
  if (which === undefined || isEmptyFilter(which)) {
    throw argumentError(
      'which',
      which,
      'an id, a list of ids, an EventTarget or an object with at least one field',
    );
  }
  return selectAll(which);
}

/** The same, and the made callbacks of a group that is named alone. They have no target or type to pick them by. */
export function selectWithMade(which: unknown): Subscriber[] {
  const listeners = select(which);
  const namesGroupAlone = isFilter(which) && Object.keys(which).join() === 'group';
  const members = namesGroupAlone ? membersOf((which as { group: string }).group) : [];
  return [...listeners, ...members.filter((member) => !isListener(member))];
}
