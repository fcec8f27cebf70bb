// Turns a `which` argument into listeners. A slip must never widen a removal, so anything doubtful is an error.
import { ifLive } from '../registry/end.js';
import { isId } from '../registry/ids.js';
import type { Listener } from '../registry/model.js';
import { findById, listenersOf } from '../registry/tables.js';
import { check, checkFields, STRING, STRINGS, TARGET, type Accepted } from '../support/check.js';
import { hostOf, isEventTarget, isString, toList } from '../support/values.js';
import type { ListenerFilter } from '../types/listeners.js';

const FILTER_FIELDS: Record<keyof ListenerFilter, Accepted> = {
  target: TARGET,
  within: [(node) => (node as Node | undefined)?.nodeType, 'a node'],
  type: STRINGS,
  group: STRING,
};

const CONTAINED_BY = 16;

// Not by `parentNode` or `contains`, which a form's field of that name would hide.
const isWithin = (node: Node | false, root: Node): boolean =>
  !!node &&
  !!node.nodeType &&
  (node === root ||
    !!(root.compareDocumentPosition(node) & CONTAINED_BY) ||
    isWithin(hostOf(node.getRootNode()), root));

const byFilter = ({ target, within, type, group }: ListenerFilter): (Listener | undefined)[] =>
  listenersOf(target).filter(
    (listener) =>
      (type === undefined || toList(type).includes(listener.type)) &&
      (group === undefined || listener.extended?.group === group) &&
      (!within || isWithin(listener.target as Node, within)),
  );

function candidates(which: unknown, allowsAll: boolean | undefined): (Listener | undefined)[] {
  if (isEventTarget(which)) return listenersOf(which);
  if (isString(which) || Array.isArray(which)) {
    return toList<string>(which).map((id) => {
      check('which', id, [isId, 'an id']);
      return findById(id);
    });
  }
  checkFields('which', which, FILTER_FIELDS, 'an id, a list of ids, an EventTarget or ');
  check('which', which, [
    () => allowsAll || Object.keys(which as object)[0],
    'an object with at least one field',
  ]);
  return byFilter(which as ListenerFilter);
}

/** The live listeners that `which` names, oldest first. */
export const select = (which: unknown, allowsAll?: boolean): Listener[] =>
  ([...new Set(candidates(which, allowsAll))].filter(ifLive) as Listener[]).sort(
    (a, b) => a.serial - b.serial,
  );
