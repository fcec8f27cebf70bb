// The API, with the patch installed.
import './core/patch/global-types.js';
import { homeGlobal, isWindowOrWorker } from './core/support/globals.js';
import { install } from './pure.js';

export * from './pure.js';
export { default } from './pure.js';

// Only a window or a worker is patched unasked. A server's own EventTarget is none of our business.
if (isWindowOrWorker(homeGlobal())) install();
