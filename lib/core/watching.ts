// What `inspect/` may use of the core, beside its public functions: finding listeners, and watching what happens to them.
export { infoOf } from './api/get-listeners.js';
export { leadOf } from './listener/pending.js';
export { createCall, lastStepOf } from './listener/pipeline.js';
export { addUnlisted, removeUnlisted } from './native/unlisted.js';
export { isReactRoot } from './patch/react.js';
export { assertPatched } from './patch/assert-patched.js';
export { select, selectAll } from './query/which.js';
export { end, whenEnded } from './registry/end.js';
export { allListeners, findByCallback, findLive, listenersOn } from './registry/find.js';
export { pageState } from './registry/page-wide.js';
export { warnOnce } from './warnings/warnings.js';
export { watch } from './watch/watchers.js';

export type { Call, Callback, Listener, Removal } from './registry/model.js';
