// All that the other entries may use of the core. They import this, `support/` and `types/`, and nothing else of it.

// Public functions.
export { configure } from './api/configure.js';
export { pause, removeListener, removeListeners, resume } from './api/control.js';
export { unlistenFor, type Unlisten } from './api/listen.js';
export { makeCallback, type MadeCallback } from './api/make-callback.js';
export { install } from './patch/install.js';

// Adding a listener on a user's behalf, or one of Eventador's own.
export { addFor } from './api/add-for.js';
export { readStrictly } from './listener/read-options.js';
export { callSite } from './watch/call-site.js';
export { unusedId } from './registry/ids.js';
export { addUnlisted, removeUnlisted } from './native/unlisted.js';

// Finding listeners.
export { infoOf } from './api/get-listeners.js';
export { select, selectAll } from './query/which.js';
export { allListeners, findByCallback, findLive, listenersOn } from './registry/find.js';

// Calling and ending them.
export { callBack, callDirectly } from './listener/pipeline.js';
export { end, whenEnded } from './registry/end.js';
export { forgetCollected, whenCollected } from './registry/collected.js';

// Keys.
export { ChordTest, momentOf, needsTracking, type Moment } from './keys/chord.js';
export { trackHeld, type Tracker } from './keys/held.js';
export { isApple, isOrdinary, MODIFIERS } from './keys/names.js';
export { parseEntry, type Chord, type Entry, type Sequence } from './keys/parse.js';
export { flagOf, isComposing, type InputEvent } from './keys/flags.js';
export { pressOf, type Press } from './keys/press.js';
export { warnOfKeySlips } from './keys/slips.js';
export { KEYS } from './options/keys.js';
export { startsInField } from './options/no-typing.js';

// Looking on.
export { isReactRoot } from './patch/react.js';
export { requireSight } from './patch/sight.js';
export { pageState, pageWide } from './registry/page-wide.js';
export { warnOnce } from './warnings/warnings.js';
export { watch } from './watch/watchers.js';

export type { Call, Callback, Listener, Methods, Removal } from './registry/model.js';
