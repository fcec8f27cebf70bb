// The old `addListener` and `removeListener` of a media query do not go through `addEventListener`.
// They are only looked on at, so a listener works and can be removed after the check just as it would without one.
// https://drafts.csswg.org/cssom-view/#dom-mediaquerylist-addlistener
import { Map, Reflect, WeakMap, WeakRef } from '../../../core/support/builtins.js';
import { homeGlobal } from '../../../core/support/globals.js';
import { isFunction, isObject, type Fields } from '../../../core/support/values.js';
import { end, findByCallback, watch, type Callback, type Listener } from '../../../core/watching.js';
import { captureStack } from '../../source/index.js';
import type { Entry, Follower } from './entry.js';
import { shareHooks } from './share.js';

const TYPE = 'change';

type Note = (query: EventTarget, callback: Callback, stack: string) => void;

/** What was added in the old way during a check. */
let entries = /* @__PURE__ */ new WeakMap<EventTarget, Map<Callback, Entry>>();

/** The same listener, if it was added in the new way. */
const listedAs = (query: EventTarget, callback: Callback): Listener | undefined =>
  findByCallback(query, TYPE, callback, false);

function entryFor(stack: string, queryRef: WeakRef<EventTarget>, callbackRef: WeakRef<Callback>): Entry {
  function find(): ReturnType<Entry['find']> {
    const [target, callback] = [queryRef.deref(), callbackRef.deref()];
    return target && callback && entries.get(target)?.get(callback) === entry
      ? { target, callback }
      : undefined;
  }
  const entry: Entry = { via: 'listener', type: TYPE, capture: false, origin: { stack }, find };
  return entry;
}

function noteAdd(tell: Follower, query: EventTarget, callback: Callback, stack: string): void {
  const known = entries.get(query) ?? new Map<Callback, Entry>();
  if (known.has(callback) || listedAs(query, callback)) return;
  const entry = entryFor(stack, new WeakRef(query), new WeakRef(callback));
  entries.set(query, known.set(callback, entry));
  tell.added(entry, { target: query, callback });
}

function noteRemoval(tell: Follower, query: EventTarget, callback: Callback, stack: string): void {
  const listed = listedAs(query, callback);
  // The browser has removed it, unless it knows it by a wrapper.
  if (listed?.handler === callback) end(listed);
  const wasKnown = entries.get(query)?.delete(callback);
  if (wasKnown || listed) return;
  tell.missed({ target: query, type: TYPE, callback, capture: false, stack });
}

/** Has a method's calls noted, and gives the function that puts it back. */
function hook(prototype: Fields, name: string, note: Note): () => void {
  const original = prototype[name];
  if (!isFunction(original)) return () => {};
  let isHooked = true;
  function hooked(this: EventTarget, ...args: unknown[]): unknown {
    const result: unknown = Reflect.apply(original as Note, this, args);
    if (isHooked && isObject(args[0])) note(this, args[0] as Callback, captureStack());
    return result;
  }
  Reflect.set(prototype, name, hooked);
  return () => {
    isHooked = false;
    // A patch that has come since stays, and this one only passes calls on.
    if (prototype[name] === hooked) Reflect.set(prototype, name, original);
  };
}

export const followMediaQueries = /* @__PURE__ */ shareHooks((all) => {
  const prototype = (homeGlobal().MediaQueryList?.prototype ?? {}) as unknown as Fields;
  const stops = [
    hook(prototype, 'addListener', (...call) => noteAdd(all, ...call)),
    hook(prototype, 'removeListener', (...call) => noteRemoval(all, ...call)),
    // Either method of removal serves for either method of adding.
    watch({
      missed({ target, type, callback, capture }) {
        if (type === TYPE && !capture) entries.get(target)?.delete(callback);
      },
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    entries = new WeakMap();
  };
});
