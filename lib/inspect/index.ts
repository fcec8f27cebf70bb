// For development and tests. None of this is in the core script.
export { findLeaks } from './find-leaks.js';
export { invoke } from './invoke.js';
export { monitor } from './monitor.js';
export { showPanel } from './panel/show-panel.js';
export { expectNoLeaks, snapshot } from './snapshot.js';
