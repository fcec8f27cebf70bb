// The old `addListener` and `removeListener` of a media query do not go through `addEventListener`.
// They are only looked at, so a listener works and can be removed after the check just as it would without one.
// https://drafts.csswg.org/cssom-view/#dom-mediaquerylist-addlistener
import { WeakMap, WeakRef } from '../../../core/support/builtins.js';
import { homeGlobal } from '../../../core/support/globals.js';
import { isObject } from '../../../core/support/values.js';
import { end, findByCallback, pageState, watch, type Callback } from '../../../core/watching.js';
import type { Check, Kind, Origin, Watch } from './kind.js';
import { listener } from './listener.js';
import { Interceptions, type Interceptor } from './support/intercept.js';
import { ListenerList, listenerWords, type AddedListener } from './support/listener-list.js';

const TYPE = 'change';

type Added = WeakMap<EventTarget, WeakMap<Callback, AddedListener>>;

function addedListener(
  added: Added,
  queryRef: WeakRef<EventTarget>,
  callbackRef: WeakRef<Callback>,
): AddedListener {
  const own: AddedListener = {
    type: TYPE,
    capture: false,
    find() {
      const [target, callback] = [queryRef.deref(), callbackRef.deref()];
      return target && callback && added.get(target)?.get(callback) === own
        ? { target, callback }
        : undefined;
    },
  };
  return own;
}

const afterEachCall = (
  note: (query: EventTarget, callback: Callback, origin: Origin) => void,
): Interceptor => ({
  onCall: (query, [callback]) =>
    isObject(callback)
      ? (_result, origin) => note(query as EventTarget, callback as Callback, origin)
      : undefined,
});

function watchMediaQueries(check: Check): Watch {
  const list = new ListenerList(check);
  const added: Added = new WeakMap();
  const interceptions = new Interceptions();

  function noteAdd(target: EventTarget, callback: Callback, origin: Origin): void {
    const known = added.get(target) ?? new WeakMap<Callback, AddedListener>();
    if (known.has(callback) || findByCallback(target, TYPE, callback, false)) return;
    const one = addedListener(added, new WeakRef(target), new WeakRef(callback));
    added.set(target, known.set(callback, one));
    list.add(one, { target, callback }, origin);
  }

  function noteRemoval(target: EventTarget, callback: Callback, origin: Origin): void {
    const listed = findByCallback(target, TYPE, callback, false);
    // The browser has removed it, unless it knows it by a wrapper.
    if (listed?.handler === callback) end(listed);
    if (added.get(target)?.delete(callback) || listed) return;
    const removal = { target, type: TYPE, callback, capture: false, stack: origin.stack };
    // To every watcher, since either method of removal may be meant for either method of adding.
    for (const watcher of pageState().watchers) watcher.missed(removal);
  }

  // A query is in no page, so only repetition can show its listener to be a leak.
  const prototype = check.repeats ? homeGlobal().MediaQueryList?.prototype : undefined;
  interceptions.calls(prototype, 'addListener', afterEachCall(noteAdd));
  interceptions.calls(prototype, 'removeListener', afterEachCall(noteRemoval));
  const stopWatching = watch({
    missed(removal) {
      const { target, type, callback, capture, stack } = removal;
      if (!prototype || type !== TYPE || (!capture && added.get(target)?.delete(callback))) return;
      list.removals.note(removal, { stack });
    },
  });

  return {
    left: () => list.left(),
    countCollectable: () => list.countCollectable(),
    // The registry cannot count those from before the check.
    countAlike: () => [],
    stop() {
      interceptions.stop();
      stopWatching();
    },
  };
}

export const mediaQuery: Kind = {
  ...listener,
  id: 'media-query',
  watch: watchMediaQueries,
  ...listenerWords('', 'Keep the query, and call its removeListener in the clean-up.'),
};
