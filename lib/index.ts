// The API, with the patch installed.
import './patch/global-types.js';
import { install } from './patch/install.js';
import { homeGlobal } from './support/globals.js';
import { isEventTarget } from './support/values.js';

export * from './pure.js';
export { default } from './pure.js';

// Only a window or a worker is patched unasked. A server's own EventTarget is none of our business.
const home: object = homeGlobal();
if (isEventTarget(home) && ('document' in home || 'WorkerGlobalScope' in home)) install();
