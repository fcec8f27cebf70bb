// The API alone. Loading this changes nothing; `install()` applies the patch.
import { addListener } from './core/api/add-listener.js';
import { configure } from './core/api/configure.js';
import { cancel, flush, pause, removeListener, removeListeners, resume } from './core/api/control.js';
import { getListeners } from './core/api/get-listeners.js';
import { listen } from './core/api/listen.js';
import { makeCallback } from './core/api/make-callback.js';
import { scope } from './core/api/scope.js';
import { upgrade } from './core/api/upgrade.js';
import { waitFor } from './core/api/wait-for.js';
import { install, uninstall } from './core/patch/install.js';

export type { ListenerId, ListenerInfo, Which } from './core/types/listeners.js';
export type { ListenerOptions, Metadata } from './core/types/options.js';

export {
  addListener,
  cancel,
  configure,
  flush,
  getListeners,
  install,
  listen,
  makeCallback,
  makeCallback as makeCallBack,
  pause,
  removeListener,
  removeListeners,
  resume,
  scope,
  uninstall,
  upgrade,
  waitFor,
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
