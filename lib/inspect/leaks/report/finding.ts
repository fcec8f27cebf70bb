import type { Frame, Site } from '../../source/site.js';

/** What a check can be asked to look for. */
export type KindName = 'listener' | 'timer' | 'observer' | 'node' | 'connection' | 'object-url' | 'held';

/** The `kinds` option of a check. */
export type Kinds = 'all' | readonly KindName[];

/** The one thing in which a release differs from the resource that it was meant for. */
export type Reason = 'callback' | 'capture' | 'target' | 'type' | 'id';

/** Resources of one type from one call site, which were left behind. */
export interface Finding {
  /**
   * One of the names for `kinds`. Listeners come as three: `'listener'`, on a target that lasts; `'retained'`, on another
   * target, which has survived a garbage collection; and `'jquery'`, behind jQuery's one native listener.
   */
  kind: KindName | 'retained' | 'jquery';
  /** Their event type, timer function, class or tag; the first of them where it changes from run to run. */
  type: string;
  /** A description of what they are on, such as `window` or `button#save`. */
  target: string;
  /** How many more there are after each run. */
  perRun: number;
  /** The line that made them. Undefined only where no stack could be had. */
  site: Site | undefined;
  /** The whole stack but for Eventador's frames, innermost first. */
  frames: Site[];
  /** The release that was meant for them, and the one thing in which it differs. */
  missed?: { site: Site | undefined; reason: Reason };
  /** In a test: the component that made them is still mounted, or the composable ran outside any scope. */
  neverUnmounted?: true;
  /** Under `'held'`: the way to what holds them, such as `window.Chart.instances`. */
  heldBy?: string;
  /** Under `'held'`: what each run leaves alive through this finding. */
  keeps?: { bytes: number; nodes: number };
}

/** A frame as a message shows it, such as "called from". */
export interface ShownFrame {
  word: string;
  frame: Frame;
}

/** What one caller of a finding's site has left. */
export interface Part {
  /** What is left, to be followed by how often. */
  heading: string;
  perRun: number;
  /** The site, and the library's line that did the work. */
  place: ShownFrame[];
  callers: ShownFrame[];
  advice: string[];
  /** The package that did the work, if its fault is the only other explanation. */
  library: string | undefined;
}

/** The whole part of a report's `rank`. */
export const Tier = { Lasting: 0, KeptByItsListeners: 1, HeldByOthers: 2 } as const;

/** A finding, and all that a message says of it. It is plain data. */
export interface Report {
  finding: Finding;
  /** The frame of the finding's site. */
  frame: Frame | undefined;
  /** What one is called in a count. */
  noun: string;
  /** A cause has a lower rank than what it may keep alive. */
  rank: number;
  parts: Part[];
  /** The ids of its leftovers. */
  ids: number[];
}
