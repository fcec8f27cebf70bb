export { findLeaks } from './find-leaks.js';
export { expectNoLeaks, snapshot } from './snapshot.js';
