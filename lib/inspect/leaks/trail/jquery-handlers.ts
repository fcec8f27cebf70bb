// Sees each handler that jQuery adds, global or bundled, by hooking the two methods that it calls on its lists.
import { Array, Object, Reflect, Set, WeakMap, WeakRef } from '../../../core/support/builtins.js';
import { homeGlobal } from '../../../core/support/globals.js';
import { isFunction, isObject, sourceTextOf } from '../../../core/support/values.js';
import { allListeners, watch } from '../../../core/watching.js';
import { isJQuerysOwn, jqueryDataOf, type JQueryHandler } from '../../jquery.js';
import { captureStack } from '../../source/index.js';
import type { Entry, Follower } from './entry.js';
import { shareHooks } from './share.js';

/** Each method, and the place of the new handler among its arguments. Delegated handlers are spliced in. */
const ADDING_METHODS = { push: 0, splice: 2 } as const;

/** The lists that are hooked, and the target of each. */
let targets = new WeakMap<JQueryHandler[], EventTarget>();
let hooked: WeakRef<JQueryHandler[]>[] = [];
let tell: Follower | undefined;

/** Whether a callback may be the one behind which jQuery keeps its handlers. No minifier changes these names. */
export const looksLikeJQuerys = (callback: unknown): boolean =>
  isFunction(callback) && sourceTextOf(callback).includes('.event.triggered');

/** The handlers behind a native listener, or undefined if it is not jQuery's or they are out of reach. */
export function handlersBehind(
  target: EventTarget,
  type: string,
  callback: unknown,
): JQueryHandler[] | undefined {
  if (!looksLikeJQuerys(callback)) return undefined;
  return jqueryDataOf(target).find(({ handle }) => handle === callback)?.events[type];
}

/**
 * Makes the entry of jQuery's native listener count only while no handler but jQuery's own is behind it.
 * For `focus`, `blur` and a checkbox's `click`, jQuery adds such a handler, and `.off` with a name leaves it there.
 */
export function onceAbandoned(native: Entry): Entry {
  function find(): ReturnType<Entry['find']> {
    const attached = native.find();
    if (!attached) return undefined;
    const handlers = handlersBehind(attached.target, native.type, attached.callback) ?? [];
    const [first] = handlers;
    return first && handlers.every(isJQuerysOwn) ? { ...attached, callback: first.handler } : undefined;
  }
  return { ...native, via: 'jquery', find };
}

const listsOf = (target: EventTarget): JQueryHandler[][] =>
  jqueryDataOf(target).flatMap(({ events }) => Object.values(events).filter(Array.isArray));

function entryFor(
  type: string,
  stack: string,
  targetRef: WeakRef<EventTarget>,
  handlerRef: WeakRef<JQueryHandler>,
): Entry {
  function find(): ReturnType<Entry['find']> {
    const [target, handler] = [targetRef.deref(), handlerRef.deref()];
    // `.remove()` lets go of whole lists without emptying them, so they are looked up afresh.
    const isListed = target && handler && listsOf(target).some((list) => list.includes(handler));
    return isListed ? { target, callback: handler.handler } : undefined;
  }
  return { via: 'jquery', type, capture: false, origin: { stack }, find };
}

function report(list: JQueryHandler[], handler: JQueryHandler, stack: string): void {
  const target = targets.get(list);
  if (!target || isJQuerysOwn(handler)) return;
  const entry = entryFor(handler.origType, stack, new WeakRef(target), new WeakRef(handler));
  tell?.added(entry, { target, callback: handler.handler });
}

const HOOKS = /* @__PURE__ */ Object.entries(ADDING_METHODS).map(([name, place]) => ({
  name,
  value(this: JQueryHandler[], ...args: unknown[]): unknown {
    const handler = args[place];
    if (isObject(handler)) report(this, handler as JQueryHandler, captureStack());
    return Reflect.apply(Object.getPrototypeOf(this)[name], this, args);
  },
}));

function hookListsOf(target: EventTarget): void {
  for (const list of listsOf(target)) {
    if (targets.has(list)) continue;
    targets.set(list, target);
    hooked.push(new WeakRef(list));
    for (const { name, value } of HOOKS) {
      Reflect.defineProperty(list, name, { value, writable: true, configurable: true });
    }
  }
}

const searchForHandled = (): EventTarget[] =>
  allListeners()
    .filter(({ callback }) => looksLikeJQuerys(callback))
    .map(({ target }) => target);

/** Tells of each target that jQuery gives a native listener, and gives the function that stops it. */
const watchJQuerysTargets = (onTarget: (target: EventTarget) => void): (() => void) =>
  watch({
    added({ target, callback }) {
      if (looksLikeJQuerys(callback)) onTarget(target);
    },
  });

/** Gives the targets on which jQuery has a native listener. */
let findHandled = searchForHandled;

/** For a long series of checks, each of which would otherwise begin with a look at every listener there is. */
export function keepTrackOfJQuery(): void {
  if (findHandled !== searchForHandled) return;
  let handled = searchForHandled().map((target) => new WeakRef(target));
  watchJQuerysTargets((target) => handled.push(new WeakRef(target)));
  findHandled = () => {
    const alive = [...new Set(handled.map((reference) => reference.deref()))];
    const inUse = alive.filter(
      (target): target is EventTarget => !!target && jqueryDataOf(target).length > 0,
    );
    handled = inUse.map((target) => new WeakRef(target));
    return inUse;
  };
}

/** Hooks the lists that there are now. One for a special event may have come without a native listener to tell of it. */
export function hookJQueryLists(): void {
  const home = homeGlobal();
  new Set([...(home.document ? [home, home.document] : []), ...findHandled()]).forEach(hookListsOf);
}

function unhookAll(): void {
  for (const reference of hooked) {
    const list = reference.deref();
    if (list) for (const { name } of HOOKS) Reflect.deleteProperty(list, name);
  }
  [targets, hooked, tell] = [new WeakMap(), [], undefined];
}

export const followJQuery = /* @__PURE__ */ shareHooks((all) => {
  tell = all;
  hookJQueryLists();
  // jQuery makes a list, adds its native listener, and only then puts the first handler in.
  const stopWatching = watchJQuerysTargets(hookListsOf);
  return () => {
    stopWatching();
    unhookAll();
  };
});
