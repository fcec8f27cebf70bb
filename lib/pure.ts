// The API alone. Loading this changes nothing; `install()` applies the patch.
import { addListener } from './api/add-listener.js';
import { configure } from './api/configure.js';
import { cancel, flush, pause, removeListener, removeListeners, resume } from './api/control.js';
import { getListeners } from './api/get-listeners.js';
import { listen } from './api/listen.js';
import { makeCallback } from './api/make-callback.js';
import { scope } from './api/scope.js';
import { upgrade } from './api/upgrade.js';
import { waitFor } from './api/wait-for.js';
import { install, uninstall } from './patch/install.js';

export type { ListenerId, ListenerInfo, Which } from './types/listeners.js';
export type { ListenerOptions, Metadata } from './types/options.js';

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
