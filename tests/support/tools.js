import FakeTimers from '@sinonjs/fake-timers';

const realSetTimeout = setTimeout;
const cleanups = [];
const warnings = [];
const loggedErrors = [];
const errors = [];

console.warn = (...args) => warnings.push(args.join(' '));
console.error = (...args) => loggedErrors.push(args);

// These are added before Mocha's own, and Karma's is taken off, so that a spec can expect an uncaught error.
window.onerror = null;
for (const type of ['error', 'unhandledrejection']) {
  addEventListener(type, (event) => {
    errors.push(event.error ?? event.reason);
    event.preventDefault();
    event.stopImmediatePropagation();
  });
}

/** Each gives what has come since it was last called. What a spec does not take fails it. */
export const takeWarnings = () => warnings.splice(0);
export const takeLoggedErrors = () => loggedErrors.splice(0);
export const takeErrors = () => errors.splice(0);

export const afterSpec = (cleanup) => void cleanups.push(cleanup);

/** A signal that aborts after this spec. */
export function specSignal() {
  const controller = new AbortController();
  afterSpec(() => controller.abort());
  return controller.signal;
}

export function runCleanups() {
  while (cleanups.length) cleanups.pop()();
}

/** A function that records its `calls` (argument lists) and `selves`, and then does what `action` does. */
export function spy(action) {
  const recorder = function (...args) {
    recorder.calls.push(args);
    recorder.selves.push(this);
    return action?.apply(this, args);
  };
  return Object.assign(recorder, { calls: [], selves: [] });
}

/** Puts markup in the document for this spec, and gives its first element. */
export function mount(html = '<div></div>') {
  const holder = document.body.appendChild(document.createElement('div'));
  holder.innerHTML = html;
  afterSpec(() => holder.remove());
  return holder.firstElementChild;
}

/** The window of a new same-origin frame. */
export const newFrame = () => mount('<iframe></iframe>').contentWindow;

/** Dispatches a bubbling, cancelable, composed event, and gives it. */
export function fire(target, type = 'x', init = {}, Kind = Event) {
  const event = new Kind(type, { bubbles: true, cancelable: true, composed: true, ...init });
  target.dispatchEvent(event);
  return event;
}

/** Fakes timers, frames and both clocks for this spec. */
export function useClock() {
  const clock = FakeTimers.install({
    toFake: [
      'setTimeout',
      'clearTimeout',
      'setInterval',
      'clearInterval',
      'requestAnimationFrame',
      'cancelAnimationFrame',
      'performance',
      'Date',
    ],
  });
  afterSpec(() => clock.uninstall());
  return clock;
}

/** Gives a property another value for this spec. */
export function replace(object, name, value) {
  const before = Object.getOwnPropertyDescriptor(object, name);
  Object.defineProperty(object, name, {
    enumerable: before?.enumerable,
    value,
    writable: true,
    configurable: true,
  });
  afterSpec(() => (before ? Object.defineProperty(object, name, before) : delete object[name]));
}

/** Lets the browser run its waiting tasks, such as the report of an unhandled rejection. */
export const nextTask = () => new Promise((resolve) => realSetTimeout(resolve));

/** `it`, where the browser lets a page collect garbage. Only Chromium does. */
export const itCollects = globalThis.gc ? it : it.skip;

const markers = new FinalizationRegistry((resolve) => resolve());

/** Collects garbage and lets finalizers run, several times, since each round can free more. */
export async function collect() {
  for (let round = 0; round < 4; round++) {
    // V8 serves one registry a task, in turn. So when this marker is finalized, all of the round before has been.
    const finalized = new Promise((resolve) => markers.register({}, resolve));
    await nextTask();
    // As a task of its own, so that no stale pointer on the stack keeps an element alive.
    await globalThis.gc({ type: 'major', execution: 'async' });
    await finalized;
  }
  await nextTask();
}

export const countAlive = (references) => references.filter((reference) => reference.deref()).length;
