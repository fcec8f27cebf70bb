export type { Location, Site } from '../source/index.js';
export { expectNoLeaks, type LeakOptions } from './expect-no-leaks.js';
export { failOnLeaks, type FailOnLeaksOptions } from './fail-on-leaks.js';
export { expectNoGrowth, findGrowth } from './find-growth.js';
export { findLeaks } from './find-leaks.js';
export type { GrowthOptions } from './growth/plan.js';
export type { Finding } from './report/finding.js';
export type { Ignore } from './report/ignore.js';
export { snapshot } from './snapshot.js';
