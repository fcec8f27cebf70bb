// The API with every option. Loading this changes nothing; `install()` applies the patch.
import { addListenerWith } from './core/api/add-listener.js';
import { configure } from './core/api/configure.js';
import { cancel, flush, pause, removeListener, removeListeners, resume } from './core/api/control.js';
import { getListeners } from './core/api/get-listeners.js';
import { listenWith } from './core/api/listen.js';
import { makeCallbackWith } from './core/api/make-callback.js';
import { withWarnings } from './core/api/mistakes.js';
import { scope } from './core/api/scope.js';
import { upgradeWith } from './core/api/upgrade.js';
import { waitForWith } from './core/api/wait-for.js';
import { shareAdder } from './core/listener/adder.js';
import { createAdder } from './core/listener/create-adder.js';
import { installPatch, REVISION, uninstall } from './core/patch/install.js';
import type { AddListener, Install, Listen, MakeCallback, Upgrade, WaitFor } from './core/types/api.js';
import { callSite } from './core/watch/call-site.js';
import { EVERY_OPTION } from './options/every-option.js';

export type { ListenerId, ListenerInfo, Which } from './core/types/listeners.js';
export type { ListenerOptions, Metadata } from './core/types/options.js';

const ADDER = /* @__PURE__ */ withWarnings(/* @__PURE__ */ createAdder(EVERY_OPTION, REVISION));

/** Adds a listener and returns its id. It works with or without the patch. */
export const addListener: AddListener = (...args: unknown[]) => addListenerWith(ADDER, args, callSite());

/** Patches `addEventListener` and `removeEventListener` in a window, a same-origin frame or a worker. */
export const install: Install = (global) => installPatch(ADDER, global);

/** Adds a listener for one type or several, and returns a function that removes it. */
export const listen: Listen = (target, type, callback, options) =>
  listenWith(ADDER, { target, type, callback, options }, callSite());

/** Wraps a callback in listener options, for a React prop, an `onclick` or another library's `on`. */
export const makeCallback: MakeCallback = (callback: unknown, options?: unknown) =>
  makeCallbackWith(ADDER, callback, options);

/** Gives options to the listeners that unmodified code adds from now on, and returns a function that ends the rule. */
export const upgrade: Upgrade = (match, options) => {
  // The patch may be that of a slim copy.
  shareAdder(ADDER);
  return upgradeWith(ADDER, match, options);
};

/** Waits for the first event that passes the options' filters. */
export const waitFor: WaitFor = (target, type, options) =>
  waitForWith(ADDER, { target, type, options }, callSite());

export {
  cancel,
  configure,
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
  waitFor,
};

export default Eventador;
