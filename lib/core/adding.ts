// What a companion or an interaction may use of the core, beside its public functions: adding a listener on a user's
// behalf, and following it to its end.
export { addFor } from './api/add-for.js';
export { unlistenFor, type Unlisten } from './api/listen.js';
export { callBack } from './listener/pipeline.js';
export { readStrictly } from './listener/read-options.js';
export { addUnlisted, removeUnlisted } from './native/unlisted.js';
export { select } from './query/which.js';
export { forgetCollected, whenCollected } from './registry/collected.js';
export { end, whenEnded } from './registry/end.js';
export { findByCallback, findLive } from './registry/find.js';
export { unusedId } from './registry/ids.js';
export { pageWide } from './registry/page-wide.js';
export { warnOnce } from './warnings/warnings.js';
export { callSite } from './watch/call-site.js';

export type { MadeCallback } from './api/make-callback.js';
export type { Callback, Listener, Methods } from './registry/model.js';
