// Sees each handler that jQuery adds, global or bundled, by hooking the two methods that it calls on its lists.
import { Array, Object, Reflect, Set, WeakMap, WeakRef } from '../../../core/support/builtins.js';
import { homeGlobal } from '../../../core/support/globals.js';
import { captureStack } from '../../../core/support/stacks.js';
import { isFunction, isObject, sourceTextOf } from '../../../core/support/values.js';
import { allListeners, findLive, watch, type Listener } from '../../../core/watching.js';
import { isJQuerysOwn, jqueryDataOf, type JQueryHandler } from '../../jquery.js';
import { pathOf, type Frame } from '../../source/site.js';
import type { Check, Kind, Watch } from './kind.js';
import { countListenersAlike } from './support/count-listeners.js';
import {
  ListenerList,
  listenerWords,
  type AddedListener,
  type FoundListener,
} from './support/listener-list.js';

/** Each method, and the place of the new handler among its arguments. Delegated handlers are spliced in. */
const ADDING_METHODS = { push: 0, splice: 2 } as const;

/** The checks under way. They share the hooks. */
const lists = /* @__PURE__ */ new Set<ListenerList>();

/** The lists of jQuery's that are hooked, and the target of each. */
let targets = /* @__PURE__ */ new WeakMap<JQueryHandler[], EventTarget>();
let hooked: WeakRef<JQueryHandler[]>[] = [];

/** In a series of checks, the targets on which jQuery has had a native listener. It saves a search before each. */
let handledTargets: WeakRef<EventTarget>[] | undefined;

/** Whether a callback may be the one behind which jQuery keeps its handlers. No minifier changes these names. */
const looksLikeJQuerys = (callback: unknown): boolean =>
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

const handlerListsOf = (target: EventTarget): JQueryHandler[][] =>
  jqueryDataOf(target).flatMap(({ events }) => Object.values(events).filter(Array.isArray));

const addedHandler = (
  type: string,
  targetRef: WeakRef<EventTarget>,
  handlerRef: WeakRef<JQueryHandler>,
): AddedListener => ({
  type,
  capture: false,
  find() {
    const [target, handler] = [targetRef.deref(), handlerRef.deref()];
    // `.remove()` lets go of whole lists without emptying them, so they are looked up afresh.
    const isListed = target && handler && handlerListsOf(target).some((list) => list.includes(handler));
    return isListed ? { target, callback: handler.handler } : undefined;
  },
});

/**
 * jQuery's native listener, which counts only while no handler but jQuery's own is behind it. For `focus`, `blur`
 * and a checkbox's `click`, jQuery adds such a handler, and `.off` with a name leaves it there.
 */
const abandonedListener = (id: string, type: string): AddedListener => ({
  type,
  capture: false,
  find() {
    const native = findLive(id);
    const handlers = (native && handlersBehind(native.target, type, native.callback)) ?? [];
    const [first] = handlers;
    return native && first && handlers.every(isJQuerysOwn)
      ? { target: native.target, callback: first.handler }
      : undefined;
  },
});

function noteHandler(handlers: JQueryHandler[], handler: JQueryHandler, stack: string): void {
  const target = targets.get(handlers);
  if (!target || isJQuerysOwn(handler)) return;
  const added = addedHandler(handler.origType, new WeakRef(target), new WeakRef(handler));
  for (const list of lists) list.add(added, { target, callback: handler.handler }, { stack });
}

const HOOKS = /* @__PURE__ */ Object.entries(ADDING_METHODS).map(([name, place]) => ({
  name,
  value(this: JQueryHandler[], ...args: unknown[]): unknown {
    const handler = args[place];
    if (isObject(handler)) noteHandler(this, handler as JQueryHandler, captureStack());
    return Reflect.apply(Object.getPrototypeOf(this)[name], this, args);
  },
}));

function hookListsOf(target: EventTarget): void {
  for (const list of handlerListsOf(target)) {
    if (targets.has(list)) continue;
    targets.set(list, target);
    hooked.push(new WeakRef(list));
    for (const { name, value } of HOOKS)
      Reflect.defineProperty(list, name, { value, writable: true, configurable: true });
  }
}

function unhookAll(): void {
  for (const reference of hooked) {
    const list = reference.deref();
    if (list) for (const { name } of HOOKS) Reflect.deleteProperty(list, name);
  }
  [targets, hooked] = [new WeakMap(), []];
}

const jqueryListeners = (): Listener[] => allListeners().filter(({ callback }) => looksLikeJQuerys(callback));

function findHandledTargets(): EventTarget[] {
  if (!handledTargets) return jqueryListeners().map(({ target }) => target);
  const alive = [...new Set(handledTargets.map((reference) => reference.deref()))];
  const inUse = alive.filter((target): target is EventTarget => !!target && jqueryDataOf(target).length > 0);
  handledTargets = inUse.map((target) => new WeakRef(target));
  return inUse;
}

/** Hooks the lists that there are now. One for a special event may have come without a native listener. */
function hookAllLists(): void {
  const home = homeGlobal();
  new Set([...(home.document ? [home, home.document] : []), ...findHandledTargets()]).forEach(hookListsOf);
}

function watchJQuery(check: Check): Watch {
  const list = new ListenerList(check);
  lists.add(list);
  hookAllLists();
  const stopWatching = watch({
    added(native) {
      const { id, target, type, callback, stack } = native;
      if (!looksLikeJQuerys(callback)) return;
      // jQuery makes a list, adds its native listener, and only then puts the first handler in.
      hookListsOf(target);
      // It leaves one such listener for a target, so only repetition can show that as a leak.
      const isUnused = handlersBehind(target, type, callback)?.every(isJQuerysOwn);
      if (check.repeats && isUnused) list.add(abandonedListener(id, type), native, { stack });
    },
  });
  const handlersOf = ({ target, type, callback }: Listener): object[] =>
    handlersBehind(target, type, callback)?.map(({ handler }) => handler) ?? [];
  return {
    left: () => list.left(),
    countCollectable: () => list.countCollectable(),
    countAlike: (found) => countListenersAlike(found as FoundListener[], handlersOf),
    prepareForRuns: hookAllLists,
    stop() {
      stopWatching();
      if (lists.delete(list) && lists.size === 0) unhookAll();
    },
  };
}

/** A file that holds jQuery and nothing else, such as `jquery-3.7.1.slim.min.js`. */
const JQUERY_FILE = /(^|\/)jquery([-.][\d.]+)?(\.slim|\.module|\.factory|\.min)*\.js$/;

/** jQuery's ways to add a handler. No minifier changes these names. */
const JQUERY_METHODS = ['on', 'one'];

/** From the hook on jQuery's list up to `.on` there are no more frames than this. */
const JQUERY_DEPTH = 8;

/** The place of jQuery's last function among the names in a stack, or -1. */
function outermostOfJQuery(names: string[]): number {
  let last = names.findIndex((name) => JQUERY_METHODS.includes(name));
  // WebKit leaves out a function that ends in a call, as `.on` does.
  if (last < 0) last = names.indexOf('each');
  while (JQUERY_METHODS.includes(names[last + 1] ?? '')) last++;
  return last;
}

/** The frames from the one that called `.on`. jQuery may be anywhere, also in one bundle with its caller. */
function fromJQuerysCaller(frames: Frame[]): Frame[] {
  const file = frames[0]?.site.file ?? '';
  const firstElsewhere = frames.findIndex(({ site }) => site.file !== file);
  if (firstElsewhere > 0 && JQUERY_FILE.test(pathOf(file))) return frames.slice(firstElsewhere);

  const names = frames.slice(0, JQUERY_DEPTH).map(({ site }) => (site.file === file ? site.name : ''));
  return frames.slice(outermostOfJQuery(names) + 1);
}

export const jquery: Kind = {
  id: 'jquery',
  askedAs: 'listener',
  watch: watchJQuery,
  prepareForSeries() {
    if (handledTargets) return;
    handledTargets = jqueryListeners().map(({ target }) => new WeakRef(target));
    watch({
      added({ target, callback }) {
        if (looksLikeJQuerys(callback)) handledTargets?.push(new WeakRef(target));
      },
    });
  },
  askingFrames: fromJQuerysCaller,
  findingKind: ({ standing }) => (standing === 'collectable' ? 'retained' : 'jquery'),
  ...listenerWords(' with jQuery', 'Remove it in the clean-up with .off().'),
};
