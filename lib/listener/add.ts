import { ifLive } from '../registry/end.js';
import { routeThrough } from '../registry/hand-down.js';
import type { Callback, Listener, Settings, Table } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import { find, insert, tableOf } from '../registry/tables.js';
import { warnRepeated } from '../registry/warnings.js';
import { delegatesByCapture } from '../stages/delegate.js';
import { callLimit } from '../stages/max.js';
import { buildPipeline } from '../stages/pipeline.js';
import { BUBBLE } from './read-options.js';
import { sameOptions } from './same-options.js';
import { watchSignal } from './signal.js';

export const attach = (
  { route, target, type, handler, browserOptions }: Listener,
  given: Callback | null = handler,
): void => route.add(target, type, given, browserOptions);

/** Has the browser call the listener's pipeline in place of its callback. */
function wrap(listener: Listener): void {
  const { native, extended, type, capture } = listener;
  listener.handler = function (this: unknown, ...args) {
    return listener.paused ? undefined : listener.pipeline?.({ event: args[0], self: this, args });
  };
  listener.browserOptions = {
    ...native,
    capture: capture || (!!extended?.delegate && delegatesByCapture(type)),
    // The pipeline counts calls; the browser would count events.
    once: false,
  };
}

function addAgain(existing: Listener, repeat: Settings): void {
  // The browser ignores a repeat, but checks it, and restores a listener that was removed behind our back.
  const browserOptions = { ...repeat.native, capture: existing.browserOptions?.capture };
  attach({ ...existing, browserOptions }, existing.paused ? null : existing.handler);
  if (existing.warned || sameOptions(existing.extended, repeat.extended)) return;
  existing.warned = true;
  warnRepeated(existing.type);
}

/** Lets the `upgrade` rules add to a call's settings. The call's own win, then those of the later rule. */
export const applyRules = (target: EventTarget, type: string, own: Settings): Settings =>
  shared().rules.reduceRight((settings, rule) => rule(target, type, settings), own);

/**
 * The one way in which a listener is added: exactly one native listener for each.
 * Gives undefined where the options leave nothing to register.
 */
export function add(
  target: EventTarget,
  type: string,
  callback: Callback,
  settings: Settings,
  stack: string | undefined,
  route = routeThrough(target),
): Listener | undefined {
  const { native, extended } = settings;
  const { outlived, scopes } = shared();
  const capture = !!native.capture;
  const table = tableOf(target);
  const existing = ifLive(find(table, type, callback, capture));
  if (existing) {
    addAgain(existing, settings);
    return existing;
  }

  const listener: Listener = {
    id: '',
    serial: 0,
    target,
    type,
    callback,
    capture,
    native,
    extended,
    handler: callback,
    browserOptions: settings === BUBBLE ? undefined : native,
    route,
    stack,
    live: true,
    table: table as Table,
    next: undefined,
  };

  // Only a wrapper learns that a `once` listener has fired. And on abort Chromium removes whichever listener
  // then has the callback that the signal once went with; a wrapper is out of its reach.
  const wrapped = extended || native.once || outlived?.has(callback);
  if (wrapped) wrap(listener);
  const isVoid = extended && !callLimit(settings);
  // The browser goes first: whatever it refuses with an exception leaves no trace here.
  attach(listener, isVoid ? null : listener.handler);
  if (isVoid || native.signal?.aborted) return undefined;

  insert(listener);
  if (wrapped) {
    buildPipeline(listener);
    // The same callback may have been added before the patch came. It must not fire beside its wrapper.
    target.eventadorClassicRemoveEventListener?.(type, callback, capture);
  }
  watchSignal(listener);
  for (const ids of scopes) ids.push(listener.id);
  return listener;
}
