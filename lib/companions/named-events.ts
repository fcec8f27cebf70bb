// One registry of named events and named callbacks for the page, and the element that hands it out.
import { addFor, callSite, end, pageWide, whenEnded, type Callback, type Listener } from '../core/adding.js';
import { Map } from '../core/support/builtins.js';
import { check, FUNCTION } from '../core/support/check.js';
import { homeGlobal } from '../core/support/globals.js';
import { define } from '../core/support/properties.js';
import { runReported } from '../core/support/report.js';
import { isFunction, isString, type AnyFunction } from '../core/support/values.js';
import { eventClass, eventTargetClass } from './dom-classes.js';

/** Null stands for a bad argument. */
type Answer = boolean | null;

/** Is called at once with the result that the method also returns. */
type Done<Result = Answer> = (result: Result) => unknown;

type NamedEvents = {
  /** Registers an event: true, or false if it exists. */
  registerEvent(name: string, done: Done): Answer;
  /** Adds a callback, or replaces the one of that name: true, or false if the event is unknown. */
  registerEventCallback<T>(name: string, callbackName: string, fn: (value: T) => unknown, done: Done): Answer;
  /** Calls each of the event's callbacks with the value, in order: true, or false if it is unknown. */
  triggerEvent(name: string, value: unknown, done: Done): Answer;
  /** Removes an event with its callbacks: true, or false if it is unknown. */
  removeEvent(name: string, done: Done): Answer;
  /** Removes one callback: true, or false if it or its event is unknown. */
  removeEventCallback(name: string, callbackName: string, done: Done): Answer;
  /** The names of the events, in order. */
  listEvents(done: Done<string[]>): string[];
  /** The names of an event's callbacks, in order. An unknown event has none. */
  listEventCallbacks(name: string, done: Done<string[] | null>): string[] | null;
  /** Whether the event exists. */
  eventIsRegistered(name: string, done: Done): Answer;
  /** Whether the event exists and has this callback. */
  eventCallbackIsRegistered(name: string, callbackName: string, done: Done): Answer;
};

declare global {
  interface HTMLElementTagNameMap {
    'tdp-event-manager': HTMLElement & { readonly api: NamedEvents };
  }
}

/** An event's listeners, by callback name. */
type Callbacks = Map<string, Listener>;

/** Not a CustomEvent, whose `detail` would turn undefined into null. */
type Trigger = Event & { value?: unknown };

const TAG = 'tdp-event-manager';

const events = new Map<string, Callbacks>();

const isName = (name: unknown): boolean => isString(name) && name !== '';

/** Tells `done` the result of the work, or null for a bad argument, and returns the same. */
function answer<Result>(done: Done<Result | null>, isValid: boolean, work: () => Result): Result | null {
  check('done', done, FUNCTION);
  const result = isValid ? work() : null;
  done(result);
  return result;
}

function addEvent(name: string): boolean {
  if (events.has(name)) return false;
  events.set(name, new Map());
  return true;
}

/** Each callback has a target of its own, so that it keeps its turn when the core pauses and resumes it. */
function createListener(name: string, fn: unknown, stack: string | undefined): Listener {
  const Target = eventTargetClass();
  // Through `shown`, which a replacement overwrites.
  const callback = ({ value }: Trigger): void =>
    runReported(() => (listener.shown as AnyFunction).call(undefined, value));
  const listener = addFor({ target: new Target(), type: name, callback, shown: fn, stack }) as Listener;
  return listener;
}

function setCallback(name: string, callbackName: string, fn: unknown, stack: string | undefined): boolean {
  const callbacks = events.get(name);
  if (!callbacks) return false;
  const existing = callbacks.get(callbackName);
  if (existing) {
    existing.shown = fn as Callback;
  } else {
    const listener = createListener(name, fn, stack);
    callbacks.set(callbackName, listener);
    whenEnded(listener, () => callbacks.delete(callbackName));
  }
  return true;
}

function trigger(name: string, value: unknown): boolean {
  const callbacks = events.get(name);
  if (!callbacks) return false;
  const PlainEvent = eventClass('Event');
  const event: Trigger = new PlainEvent(name);
  define(event, 'value', value);
  // A copy, so that a callback added meanwhile waits for the next trigger, as a DOM listener would.
  for (const { target } of [...callbacks.values()]) target.dispatchEvent(event);
  return true;
}

function deleteEvent(name: string): boolean {
  events.get(name)?.forEach(end);
  return events.delete(name);
}

function deleteCallback(name: string, callbackName: string): boolean {
  const listener = events.get(name)?.get(callbackName);
  if (listener) end(listener);
  return listener !== undefined;
}

const callbackNamesOf = (name: string): string[] => [...(events.get(name)?.keys() ?? [])];

const hasCallback = (name: string, callbackName: string): boolean =>
  events.get(name)?.has(callbackName) ?? false;

const ownApi: NamedEvents = {
  registerEvent: (name, done) => answer(done, isName(name), () => addEvent(name)),

  registerEventCallback(name, callbackName, fn, done) {
    const stack = callSite();
    const isValid = isName(name) && isName(callbackName) && isFunction(fn);
    return answer(done, isValid, () => setCallback(name, callbackName, fn, stack));
  },

  triggerEvent: (name, value, done) => answer(done, isName(name), () => trigger(name, value)),

  removeEvent: (name, done) => answer(done, isName(name), () => deleteEvent(name)),

  removeEventCallback: (name, callbackName, done) =>
    answer(done, isName(name) && isName(callbackName), () => deleteCallback(name, callbackName)),

  listEvents(done) {
    check('done', done, FUNCTION);
    const names = [...events.keys()];
    done(names);
    return names;
  },

  listEventCallbacks: (name, done) => answer(done, isName(name), () => callbackNamesOf(name)),

  eventIsRegistered: (name, done) => answer(done, isName(name), () => events.has(name)),

  eventCallbackIsRegistered: (name, callbackName, done) =>
    answer(done, isName(name) && isName(callbackName), () => hasCallback(name, callbackName)),
};

/**
 * The page's registry of named events, the same object in every copy of Eventador and on `<tdp-event-manager>`.
 * Each method takes `done` last, and throws a TypeError without it. Any other bad argument gives null.
 * @example api.registerEvent('saved', (isNew) => console.log(isNew));
 */
export const api: NamedEvents = pageWide('namedEvents', () => ownApi);

const { customElements, HTMLElement: BaseElement } = homeGlobal();
if (customElements && !customElements.get(TAG)) {
  customElements.define(
    TAG,
    class extends BaseElement {
      readonly api: NamedEvents = api;
    },
  );
}
