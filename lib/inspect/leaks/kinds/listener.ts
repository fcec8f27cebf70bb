// The listeners that the registry sees.
import { Set, WeakMap, WeakSet } from '../../../core/support/builtins.js';
import { isNode } from '../../../core/support/nodes.js';
import {
  allListeners,
  findLive,
  select,
  watch,
  type Listener,
  type Removal,
} from '../../../core/watching.js';
import { isJQuerysOwn } from '../../jquery.js';
import { isKnownAsReacts, withoutReactsOwn } from '../../react.js';
import { deferStack } from '../../source/stack.js';
import { isFrom } from '../report/whose.js';
import { handlersBehind } from './jquery.js';
import type { Check, Kind, Origin, Watch } from './kind.js';
import { countListenersAlike } from './support/count-listeners.js';
import {
  ListenerList,
  listenerWords,
  type AddedListener,
  type Attached,
  type FoundListener,
} from './support/listener-list.js';

/** What React listens for without one of its dispatchers: the loading of its resources, and navigation. */
const REACTS_OTHER_TYPES = [
  'load',
  'error',
  'DOMContentLoaded',
  'navigate',
  'navigatesuccess',
  'navigateerror',
];

/** The checks under way, each by the function that counts a listener as added now. */
const adopters = /* @__PURE__ */ new Set<(listener: Listener) => void>();

const reported = /* @__PURE__ */ new WeakSet<Listener>();

/**
 * The browser ignores a listener that is added again, so a retry of a test that leaked it would add nothing, and pass.
 * A repeat still goes down the listener's route, and is noticed there.
 */
function countRepeatsOf(listener: Listener | undefined): void {
  if (!listener || reported.has(listener)) return;
  reported.add(listener);
  const { route } = listener;
  listener.route = {
    ...route,
    add(...args) {
      route.add(...args);
      for (const adopt of adopters) adopt(listener);
    },
  };
}

function attachedOf(id: string): Attached | undefined {
  const listener = findLive(id);
  return listener && { target: listener.target, callback: listener.shown ?? listener.callback };
}

/** Minified, React's listeners are recognised by their siblings on the same target. */
function withoutReacts(found: FoundListener[]): FoundListener[] {
  const reactsByTarget = new WeakMap<EventTarget, Set<unknown>>();
  function reactsCallbacksOn(target: EventTarget): Set<unknown> {
    const all = select(target);
    const others = new Set(withoutReactsOwn(all));
    return new Set(all.filter((listener) => !others.has(listener)).map(({ callback }) => callback));
  }
  return found.filter(({ attached: { target, callback } }) => {
    // A suite may have left thousands on the window, which need not be gone through after each test.
    if (!isNode(target)) return true;
    if (!reactsByTarget.has(target)) reactsByTarget.set(target, reactsCallbacksOn(target));
    return !reactsByTarget.get(target)?.has(callback);
  });
}

function watchListeners(check: Check): Watch {
  const list = new ListenerList(check);
  const adopted = new Set<string>();

  const isOfInterest = (target: EventTarget, type: string | undefined, callback: unknown): boolean =>
    list.covers(target) && !isKnownAsReacts(target, type, callback);

  const originOf = ({ stack }: Listener | Removal): Origin =>
    stack === undefined && check.defersStacks ? deferStack() : { stack };

  function adopt(listener: Listener): void {
    const { id, target, type, callback, capture } = listener;
    if (adopted.has(id) || !isOfInterest(target, type, callback)) return;
    // jQuery's listener stands for the handlers that are about to be put behind it, which are a kind of their own.
    if (handlersBehind(target, type, callback)?.every(isJQuerysOwn)) return;
    adopted.add(id);
    list.add(addedListener(id, type, capture), listener, originOf(listener));
  }

  const stopWatching = watch({
    wantsStack: (target, type, callback) =>
      !check.defersStacks && (!target || isOfInterest(target, type, callback)),
    added: adopt,
    missed(removal) {
      if (isOfInterest(removal.target, removal.type, removal.callback))
        list.removals.note(removal, originOf(removal));
    },
  });
  if (!check.repeats) adopters.add(adopt);

  return {
    left: () => withoutReacts(list.left()),
    countCollectable: () => list.countCollectable(),
    countAlike: (found) =>
      countListenersAlike(found as FoundListener[], ({ callback, shown = callback }) => [shown]),
    adoptAll: () => allListeners().forEach(adopt),
    stop() {
      stopWatching();
      adopters.delete(adopt);
    },
  };
}

/** Made apart from the listener, so that its functions hold nothing but the id. */
const addedListener = (id: string, type: string, capture: boolean): AddedListener => ({
  type,
  capture,
  find: () => attachedOf(id),
  onReported: () => countRepeatsOf(findLive(id)),
});

export const listener: Kind = {
  id: 'listener',
  askedAs: 'listener',
  watch: watchListeners,
  // In WebKit an effect that ends in the call has no frame, and React would seem to be asking.
  isExcused: ({ type, traits }, asker) =>
    isFrom(['react-dom'], asker) && (traits?.isBound === true || REACTS_OTHER_TYPES.includes(type)),
  findingKind: ({ standing }) => (standing === 'collectable' ? 'retained' : 'listener'),
  ...listenerWords(
    '',
    'Remove it in the clean-up with removeEventListener, or add it with a signal and abort that.',
  ),
};
