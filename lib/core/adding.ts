// What a companion or an interaction may use of the core: adding a listener on a user's behalf, with the options that
// it imports itself, and following that listener to its end.
export { addFor } from './api/add-for.js';
export { unlistenFor } from './api/listen.js';
export { pause, removeListener, removeListeners, resume } from './api/control.js';
export { createMadeCallback } from './listener/made-callback.js';
export { optionSetOf } from './options/option-sets.js';
export { callBack } from './listener/call-back.js';
export { readStrictly } from './listener/read-options.js';
export { Observer, Observers } from './native/observe.js';
export { addUnlisted, removeUnlisted } from './native/unlisted.js';
export { select } from './query/which.js';
export { forgetCollected, whenCollected } from './registry/collected.js';
export { addWeakMember, end, liveMembers, whenEnded } from './registry/end.js';
export { findByCallback, findLive } from './registry/find.js';
export { unusedId } from './registry/ids.js';
export { pageWide } from './registry/page-wide.js';
export { warnOnce } from './warnings/warnings.js';
export { callSite } from './watch/call-site.js';

export type { MadeCallback, Unlisten } from './types/api.js';
export type { Callback, Listener, Methods } from './registry/model.js';
