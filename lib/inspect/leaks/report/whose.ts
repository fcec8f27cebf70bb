// Whose listener it is, going by its stack.
import { mainFrame, packageOf, pathOf, type Frame } from '../../source/site.js';
import { NO_FILE } from '../../source/stack.js';

/** Packages, or whole scopes, that add listeners for themselves and never remove them. */
const TOOLS = [
  '@asamuzakjp',
  '@jest',
  '@playwright',
  '@testing-library',
  'happy-dom',
  'jest-environment-jsdom',
  'jsdom',
  'nwsapi',
  'playwright-core',
  'vitest',
];

/** Packages whose functions stand in for `addEventListener`, and only pass their caller's call on. */
const RELAYS = ['@sentry', '@sentry-internal', '@vitest/spy', 'jest-mock', 'sinon', 'tinyspy', 'zone.js'];

/** The functions by which a test environment does the same. */
const RELAYING_FUNCTIONS = ['addEventListener', 'addListener', 'removeEventListener', 'removeListener'];

/** What React listens for without one of its dispatchers: the loading of its resources, and navigation. */
const REACTS_OTHER_TYPES = [
  'load',
  'error',
  'DOMContentLoaded',
  'navigate',
  'navigatesuccess',
  'navigateerror',
];

/** A file that holds jQuery and nothing else, such as `jquery-3.7.1.slim.min.js`. */
const JQUERY_FILE = /(^|\/)jquery([-.][\d.]+)?(\.slim|\.module|\.factory|\.min)*\.js$/;

/** jQuery's ways to add a handler. No minifier changes these names. */
const JQUERY_METHODS = ['on', 'one'];

/** From the hook on jQuery's list up to `.on` there are no more frames than this. */
const JQUERY_DEPTH = 8;

/** @param names of packages, or of whole scopes. */
function isFrom(names: string[], { site, script }: Frame): boolean {
  const packages = [packageOf(site.file), packageOf(script)];
  return packages.some((found) => names.some((name) => found === name || found?.startsWith(`${name}/`)));
}

function isRelay(frame: Frame, type: string): boolean {
  if (isFrom(RELAYS, frame)) return true;
  // Within these functions happy-dom also adds listeners of its own: `abort` on a signal, `resize` for a media query.
  if (isFrom(['happy-dom'], frame) && type !== 'change') return false;
  return isFrom(TOOLS, frame) && RELAYING_FUNCTIONS.includes(frame.site.name);
}

/** The frames from the one that asked for the listener. */
function fromCaller(type: string, frames: Frame[]): Frame[] {
  const start = frames.findIndex((frame) => !isRelay(frame, type));
  return start < 0 ? frames : frames.slice(start);
}

/** The place of jQuery's last function among the names in a stack, or -1. */
function outermostOfJQuery(names: string[]): number {
  let last = names.findIndex((name) => JQUERY_METHODS.includes(name));
  // WebKit leaves out a function that ends in a call, as `.on` does.
  if (last < 0) last = names.indexOf('each');
  while (JQUERY_METHODS.includes(names[last + 1] ?? '')) last++;
  return last;
}

/** The frames from the one that called `.on`. jQuery may be anywhere, also in one bundle with its caller. */
function fromJQuerysCaller(frames: Frame[]): Frame[] {
  const file = frames[0]?.site.file ?? '';
  const firstElsewhere = frames.findIndex(({ site }) => site.file !== file);
  if (firstElsewhere > 0 && JQUERY_FILE.test(pathOf(file))) return frames.slice(firstElsewhere);

  const names = frames.slice(0, JQUERY_DEPTH).map(({ site }) => (site.file === file ? site.name : ''));
  return frames.slice(outermostOfJQuery(names) + 1);
}

interface Stacked {
  via: 'listener' | 'jquery';
  type: string;
  frames: Frame[];
}

/** The frames from the code that wanted the listener, without those that only carried its wish out. */
export const askingFrames = ({ via, type, frames }: Stacked): Frame[] =>
  via === 'jquery' ? fromJQuerysCaller(frames) : fromCaller(type, frames);

/** The frame that a report names. */
export const siteFrame = (listener: Stacked): Frame | undefined =>
  mainFrame(askingFrames(listener)) ?? listener.frames[0];

/** Playwright's script in a page has no file. */
export const isPlaywrights = (type: string, asker: Frame | undefined): boolean =>
  type.startsWith('__playwright') ||
  (asker?.script === NO_FILE && asker.site.name === 'addHitTargetInterceptorListeners');

/** Whether a tool added it for itself. One that is only further up the stack has called the code under test. */
export function isToolsOwn({ type, frames, isBound }: Stacked & { isBound: boolean }): boolean {
  const [asker] = fromCaller(type, frames);
  if (!asker) return false;
  // In WebKit an effect that ends in the call has no frame, and React would seem to be asking.
  if (isFrom(['react-dom'], asker)) return isBound || REACTS_OTHER_TYPES.includes(type);
  return isFrom(TOOLS, asker) || isPlaywrights(type, asker);
}
