// For development and tests. None of this is in the core script.
export * from './events/index.js';
export * from './leaks/index.js';
export { locate } from './locate.js';
export { showPanel } from './panel/show-panel.js';
