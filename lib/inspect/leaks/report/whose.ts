// Whose resource it is, going by its stack.
import { packageOf, pathOf, type Frame } from '../../source/site.js';
import { NO_FILE } from '../../source/stack.js';

/** Packages, or whole scopes, that add listeners, timers and nodes for themselves. */
const TOOLS = [
  '@asamuzakjp',
  '@jest',
  '@playwright',
  '@sinonjs',
  '@testing-library',
  '@vitest',
  '@vue/test-utils',
  'happy-dom',
  'jest-environment-jsdom',
  'jsdom',
  'mocha',
  'nwsapi',
  'playwright-core',
  'vite',
  'vitest',
];

/** Packages whose functions stand in for `addEventListener` or a timer's, and only pass their caller's call on. */
const RELAYS = ['@sentry', '@sentry-internal', '@vitest/spy', 'jest-mock', 'sinon', 'tinyspy', 'zone.js'];

/** The functions by which a test environment does the same. */
const RELAYING_FUNCTIONS = [
  'addEventListener',
  'addListener',
  'removeEventListener',
  'removeListener',
  'createObjectURL',
];

/** @param names of packages, or of whole scopes. */
export function isFrom(names: string[], frame: Frame): boolean {
  const packages = [frame.package, packageOf(frame.site.file), packageOf(frame.script)];
  return packages.some((found) => names.some((name) => found === name || found?.startsWith(`${name}/`)));
}

function isRelay(frame: Frame, type: string): boolean {
  if (isFrom(RELAYS, frame)) return true;
  // Within these functions happy-dom also adds listeners of its own: `abort` on a signal, `resize` for a media query.
  if (isFrom(['happy-dom'], frame) && type !== 'change') return false;
  return isFrom(TOOLS, frame) && RELAYING_FUNCTIONS.includes(frame.site.name);
}

/** Where happy-dom does `append`, `innerHTML` and the like through its own `appendChild` and `insertBefore`. */
const INSERTING_FILES =
  /\/(html-parser|range|nodes\/(node|parent-node|child-node|element|shadow-root|html-(select|table[\w-]*)-element))\//;

function countInsertingFrames(frames: Frame[]): number {
  const count = frames.findIndex((frame) => !isFrom(['happy-dom'], frame));
  const isInserting = ({ site }: Frame): boolean => INSERTING_FILES.test(pathOf(site.file));
  return count > 0 && frames.slice(0, count).every(isInserting) ? count : 0;
}

/** The frames from the one that asked for it. */
export function fromCaller(type: string, frames: Frame[]): Frame[] {
  const inserting = countInsertingFrames(frames);
  const start = frames.findIndex((frame, index) => index >= inserting && !isRelay(frame, type));
  return start < 0 ? frames : frames.slice(start);
}

/** Node's own modules, such as its `fetch`, and the many packages of Jest. */
const isRunners = (frame: Frame): boolean =>
  frame.script.startsWith('node:') ||
  /^jest-(circus|jasmine2|runner|runtime|util)$/.test(frame.package ?? '');

/** Playwright's script in a page has no file. */
export const isPlaywrights = (type: string, asker: Frame | undefined): boolean =>
  type.startsWith('__playwright') ||
  (asker?.script === NO_FILE && asker.site.name === 'addHitTargetInterceptorListeners');

/** Whether a tool asked for it for itself. One that is only further up the stack has called the code under test. */
export const isToolsOwn = (type: string, asker: Frame): boolean =>
  isFrom(TOOLS, asker) || isRunners(asker) || isPlaywrights(type, asker);
