import { locationOf, type Frame, type Site } from '../../source/site.js';
import type { Reason } from '../trail/misses.js';
import type { ReadStack, Traced } from './leftover.js';
import { askingFrames, siteFrame } from './whose.js';

/** Listeners of one type from one call site, which were left behind. */
export interface Finding {
  /**
   * `'listener'`: on a target that lasts. `'retained'`: on another target, which has survived a garbage collection.
   * `'jquery'`: handlers behind jQuery's one native listener.
   */
  kind: 'listener' | 'retained' | 'jquery';
  /** Their event type, or the first of them where it changes from run to run. */
  type: string;
  /** A description of what they listen on, such as `window` or `button#save`. */
  target: string;
  /** How many more there are after each run. */
  perRun: number;
  /** The line that added them. Undefined only where no stack could be had. */
  site: Site | undefined;
  /** The whole stack but for Eventador's frames, innermost first. */
  frames: Site[];
  /** The removal that was meant for them, and the one thing in which it differs. */
  missed?: { site: Site | undefined; reason: Reason };
}

/** A finding, and what else its message needs. */
export interface Report {
  finding: Finding;
  /** The frames from the code that asked for the listeners. */
  frames: Frame[];
  hasManyTypes: boolean;
  hasManyTargets: boolean;
}

export const placeOf = (frame: Frame | undefined): string =>
  frame ? `${frame.site.file}:${frame.site.line}:${frame.site.column}` : '';

export const siteKeyOf = (listener: Traced): string => placeOf(siteFrame(listener));

async function missedOf(listeners: Traced[], readStack: ReadStack): Promise<Finding['missed']> {
  const missed = listeners.find(({ miss }) => miss);
  if (!missed?.miss) return undefined;
  const { type, miss } = missed;
  const frames = miss.stack ? await readStack(miss.stack) : [];
  const site = siteFrame({ via: 'listener', type, frames })?.site;
  return { site: site && { ...site }, reason: miss.reason };
}

/** @param listeners those of the finding, beginning with the one that stands for them. */
export async function reportOn(
  listeners: [Traced, ...Traced[]],
  { kind, perRun }: Pick<Finding, 'kind' | 'perRun'>,
  readStack: ReadStack,
): Promise<Report> {
  const [first] = listeners;
  const { type, target } = first;
  const site = siteFrame(first)?.site;
  const missed = await missedOf(listeners, readStack);
  const { frames } = locationOf(first.frames);
  return {
    finding: { kind, type, target, perRun, site: site && { ...site }, frames, ...(missed && { missed }) },
    frames: askingFrames(first),
    hasManyTypes: listeners.some((one) => one.type !== type),
    hasManyTargets: listeners.some((one) => one.target !== target),
  };
}
