// Turns a stack into frames: mapped to the source, marked as the user's or not, and without Eventador's own.
import { Error, Map, String } from '../../core/support/builtins.js';
import { FRAMES_KEPT } from '../../core/support/stacks.js';
import { mappedScript, originalOf } from './maps.js';
import { Promise } from './platform.js';
import { isInPackage, pathOf, type Frame, type Site } from './site.js';
import { NO_FILE, parseFrame } from './stack.js';

/** A place in this very file, which shows where a bundler or a package manager has put Eventador. */
const HERE = String(new Error().stack)
  .split('\n')
  .map(parseFrame)
  .find((site) => site);

const THIS_FILE = /inspect\/source\/frames\.[jt]s$/;

/** Whether Eventador's frames can be told by their files alone, as they can unless it has been bundled. */
export const knowsOwnFiles = (): boolean => THIS_FILE.test(pathOf(HERE?.file ?? ''));

/** Eventador's three scripts, their sources, and the installed package. */
const OWN_FILES = [
  /(^|[/\\])eventador(\.inspect|\.full)?\.min\.js([?#]|$)/,
  /^webpack:\/\/eventador\/(\.\/)?lib\//,
  /(^|[/\\])node_modules[/\\]eventador[/\\]/,
];

/** Whether a file is Eventador's, given where this file is by the same reckoning. */
function isOwn(file: string, here: Site | undefined): boolean {
  const herePath = pathOf(here?.file ?? '');
  const isBesideThis = THIS_FILE.test(herePath) && pathOf(file).startsWith(herePath.replace(THIS_FILE, ''));
  return isBesideThis || OWN_FILES.some((pattern) => pattern.test(file));
}

/** Node's own modules, and the script through which Playwright evaluates code in a page. */
const isHosts = ({ file, name }: Site): boolean =>
  file.startsWith('node:') || (file === NO_FILE && name === 'evaluate');

function toFrame(text: string): Frame | undefined {
  const site = parseFrame(text);
  if (!site || isOwn(site.file, HERE)) return undefined;
  return { site, script: site.file, isUsers: !isInPackage(site.file) && !isHosts(site) };
}

async function toOriginal(frame: Frame): Promise<Frame | undefined> {
  const script = await mappedScript(frame.script);
  const original = script && originalOf(script, frame.site);
  if (!original) return frame;
  const { site, isIgnored } = original;
  const here = frame.script === HERE?.file ? originalOf(script, HERE)?.site : undefined;
  if (isOwn(site.file, here)) return undefined;
  return { site, script: frame.script, isUsers: frame.isUsers && !isIgnored && !isInPackage(site.file) };
}

// By the text of a line. Stacks are countless, but their lines are only as many as the calls in the code.
const parsed = new Map<string, Frame | undefined>();
const mapped = new Map<Frame, Promise<Frame | undefined>>();

function remembered<Key, Value>(known: Map<Key, Value>, key: Key, find: (key: Key) => Value): Value {
  if (!known.has(key)) known.set(key, find(key));
  return known.get(key) as Value;
}

const isFrame = (frame: Frame | undefined): frame is Frame => frame !== undefined;

/** The frames as the engine gives them. They are shared, so copy a site before handing it out. */
export const scriptFrames = (stack: string): Frame[] =>
  stack
    .split('\n')
    .map((text) => remembered(parsed, text, toFrame))
    .filter(isFrame)
    .slice(0, FRAMES_KEPT);

/** The same in the original source, as far as there are maps. It never rejects. */
export async function sourceFrames(stack: string): Promise<Frame[]> {
  const frames = scriptFrames(stack).map((frame) => remembered(mapped, frame, toOriginal));
  return (await Promise.all(frames)).filter(isFrame);
}
