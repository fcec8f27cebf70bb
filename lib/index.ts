// The API, with the patch installed.
import './patch/global-types.js';
import { install } from './patch/install.js';
import { homeGlobal, isWindowOrWorker } from './support/globals.js';

export * from './pure.js';
export { default } from './pure.js';

// Only a window or a worker is patched unasked. A server's own EventTarget is none of our business.
if (isWindowOrWorker(homeGlobal())) install();
