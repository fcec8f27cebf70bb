// Turns a stack into frames: mapped to the source, marked as the user's or not, and without Eventador's own.
import { Map } from '../../core/support/builtins.js';
import { FRAMES_KEPT } from '../../core/support/stacks.js';
import { Failure } from './failure.js';
import { nameOfFrame, withoutMadeUp } from './names.js';
import { PLAIN_EVAL, scriptFrame, toOriginal, withoutScript, type Outcome } from './original.js';
import { isOwnSite } from './own.js';
import { countHotUpdates, isPage, scriptAt } from './page-scripts.js';
import { Promise } from './platform.js';
import type { Frame } from './site.js';
import { parseFrame } from './stack.js';
import { isPlainEval } from './webpack.js';

export { knowsOwnFiles } from './own.js';

function toFrame(text: string): Frame | undefined {
  const site = parseFrame(text);
  return site && !isOwnSite(site) ? scriptFrame(site) : undefined;
}

async function mapCall(frame: Frame): Promise<Outcome> {
  const { site } = frame;
  // The lines of a script in the page's own markup count from the page's start, so no map fits them.
  if (isPage(site.file)) return { frame, isFinal: true };
  if (isPlainEval(site.file)) return { frame: { ...frame, unmapped: PLAIN_EVAL }, isFinal: true };
  const script = await scriptAt(site.file);
  if (script instanceof Failure) return withoutScript(frame, script);
  return toOriginal(frame, script, (map) => {
    const mapping = map?.at(site);
    const name = map ? nameOfFrame(script, script.offsetOf(site), map, site.name) : site.name;
    return { mapping, name: withoutMadeUp(name, mapping) };
  });
}

// By the text of a line. Stacks are countless, but their lines are only as many as the calls in the code.
const parsed = new Map<string, Frame | undefined>();
const mapped = new Map<Frame, Promise<Frame | undefined>>();
let hotUpdatesSeen = 0;

function remembered<Key, Value>(known: Map<Key, Value>, key: Key, find: (key: Key) => Value): Value {
  if (!known.has(key)) known.set(key, find(key));
  return known.get(key) as Value;
}

async function sourceFrame(frame: Frame): Promise<Frame | undefined> {
  const outcome = await mapCall(frame);
  if (!outcome.isFinal) mapped.delete(frame);
  return outcome.frame;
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
  const hotUpdates = countHotUpdates();
  if (hotUpdates !== hotUpdatesSeen) mapped.clear();
  hotUpdatesSeen = hotUpdates;
  const frames = scriptFrames(stack).map((frame) =>
    remembered(mapped, frame, sourceFrame).catch(() => frame),
  );
  return (await Promise.all(frames)).filter(isFrame);
}
