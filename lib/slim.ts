// The API with no extended option but those that `use` is given. Loading this changes nothing.
import { addListenerWith } from './core/api/add-listener.js';
import { configure as configurePage, type Configuration } from './core/api/configure.js';
import { cancel, flush, pause, removeListener, removeListeners, resume } from './core/api/control.js';
import { getListeners } from './core/api/get-listeners.js';
import { listenWith } from './core/api/listen.js';
import { makeCallbackWith } from './core/api/make-callback.js';
import { withWarnings } from './core/api/mistakes.js';
import { scope } from './core/api/scope.js';
import { upgradeWith } from './core/api/upgrade.js';
import { waitForWith } from './core/api/wait-for.js';
import { createAdder } from './core/listener/create-adder.js';
import { uninstall } from './core/patch/install.js';
import type { AddListener, Install, Listen, MakeCallback, Upgrade, WaitFor } from './core/types/api.js';
import type { UsableOption } from './core/types/options.js';
import { callSite } from './core/watch/call-site.js';
import { installSlim } from './slim/install.js';
import { SLIM_REVISION } from './slim/plain-adder.js';
import { extendPatch, usedOptions, useOptions } from './slim/use.js';

export type { ListenerId, ListenerInfo, Which } from './core/types/listeners.js';
export type { ListenerOptions, Metadata } from './core/types/options.js';

const ADDER = /* @__PURE__ */ withWarnings(/* @__PURE__ */ createAdder(usedOptions, SLIM_REVISION));

/** Adds a listener and returns its id. It works with or without the patch. */
export const addListener: AddListener = (...args: unknown[]) => addListenerWith(ADDER, args, callSite());

/**
 * Sets the page-wide switches, for every copy of Eventador on the page.
 * @throws TypeError for an unknown field or value; then nothing changes.
 */
export function configure(configuration: Configuration): void {
  configurePage(configuration);
  // The plain patch cannot wrap a listener.
  if (configuration.trace === 'calls') extendPatch();
}

/** Patches `addEventListener` and `removeEventListener` in a window, a same-origin frame or a worker. */
export const install: Install = (global) => installSlim(global);

/** Adds a listener for one type or several, and returns a function that removes it. */
export const listen: Listen = (target, type, callback, options) =>
  listenWith(ADDER, { target, type, callback, options }, callSite());

/** Wraps a callback in listener options, for a React prop, an `onclick` or another library's `on`. */
export const makeCallback: MakeCallback = (callback: unknown, options?: unknown) =>
  makeCallbackWith(ADDER, callback, options);

/** Gives options to the listeners that unmodified code adds from now on, and returns a function that ends the rule. */
export const upgrade: Upgrade = (match, options) => {
  // Even a rule with no extended option takes more than the plain patch has.
  extendPatch();
  return upgradeWith(ADDER, match, options);
};

/**
 * Makes extended options available to these functions and to the patched methods.
 * @throws TypeError for anything but an export of `eventador/options`; then nothing changes.
 * @example use(debounce, max);
 */
export function use(...options: UsableOption[]): void {
  useOptions(options);
}

/** Waits for the first event that passes the options' filters. */
export const waitFor: WaitFor = (target, type, options) =>
  waitForWith(ADDER, { target, type, options }, callSite());

export {
  cancel,
  flush,
  getListeners,
  makeCallback as makeCallBack,
  pause,
  removeListener,
  removeListeners,
  resume,
  scope,
  uninstall,
};

/** The whole API. Each member is a named export too, and works detached from this object. */
export const Eventador = {
  addListener,
  cancel,
  configure,
  flush,
  getListeners,
  install,
  listen,
  makeCallback,
  makeCallBack: makeCallback,
  pause,
  removeListener,
  removeListeners,
  resume,
  scope,
  uninstall,
  upgrade,
  use,
  waitFor,
};

export default Eventador;
