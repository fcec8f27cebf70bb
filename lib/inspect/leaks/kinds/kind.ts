// What a kind of resource has to provide. The tracker, the judging and the report know nothing more of any kind.
import type { Frame } from '../../source/site.js';
import type { Finding, KindName } from '../report/finding.js';
import type { Facts, Leftover, Traced } from '../report/leftover.js';

/** Where something was done. A stack may be written out only when it is read. */
export interface Origin {
  readonly stack?: string | undefined;
  /** The stack starts at the very call, with no frame of a wrapper before it and none left out. */
  readonly isExact?: boolean | undefined;
}

/** When and where a resource was made. */
export interface Creation {
  id: number;
  period: number;
  origin: Origin;
}

/** A resource that is still there. It holds objects of the page, so never keep one across an `await`. */
export interface Found extends Facts {
  creation: Creation;
  /** The objects through which it keeps others alive, such as its callback. */
  holds?: object[];
  /** The object whose end would be its end too, such as a listener's target. */
  host?: object | undefined;
  /** Is called when a test has been failed for it. */
  onReported?(): void;
}

/** A check under way, as a kind sees it. */
export interface Check {
  /** True for a check of growth. False for a test, or one run of a function. */
  readonly repeats: boolean;
  /** Whether stacks are written out only when a report needs them. That is quicker, but keeps objects alive. */
  readonly defersStacks: boolean;
  readonly period: number;
  /** Whether the page is being left alone, between and after the runs. */
  readonly isIdle: boolean;
  /** Notes that a resource is being made now. */
  create(origin: Origin): Creation;
  /** An origin in the form in which it may be kept for the rest of the check. */
  keep(origin: Origin): Origin;
  /** Notes that one from before the check has gone, which makes up for a new one with the same signature. */
  releaseOlder(signature: string): void;
}

/** One kind's part in one check. */
export interface Watch {
  /** Without repetition, only those that surely last. */
  left(): Found[];
  /**
   * How many a garbage collection might take. It is asked between collections, so it should make no list and no
   * closure: while V8 optimises a closure in the background, all that the closure can reach stays alive.
   */
  countCollectable?(): number;
  /** For each signature, how many there are now, old ones included. Default: the new ones, less the older that have gone. */
  countAlike?(found: Found[]): [signature: string, count: number][];
  /** Is called as the first run begins. */
  prepareForRuns?(): void;
  /** For a frame that has come during the check: counts all that it has as made now. */
  adoptAll?(): void;
  stop(): void;
}

/** What is known of a finding when its advice is written. */
export interface Situation {
  /** Those that one caller has left, beginning with the one that stands for them. */
  leftovers: [Traced, ...Traced[]];
  /** The package that did it for the user's code, or "a library" where that has no name. */
  library: string | undefined;
  /** The release that was meant for them, with its place as text. */
  missed: { reason: NonNullable<Finding['missed']>['reason']; place: string } | undefined;
}

export interface Kind {
  /** Its key in a leftover. */
  id: string;
  /** The entry of `kinds` that asks for it. */
  askedAs: KindName;
  /** What one is called in a count. */
  noun: string;
  watch(check: Check): Watch;
  /** For a long series of checks. It is called once, before the first. */
  prepareForSeries?(): void;
  /** The frames from the code that asked for it. Default: all but those that only pass a call on. */
  askingFrames?(frames: Frame[]): Frame[];
  /** Whether it is no finding for the package that asked for it. Those of test tools never are. */
  isExcused?(leftover: Leftover, asker: Frame, repeats: boolean): boolean;
  /** The `kind` of its finding. Default: `askedAs`. */
  findingKind?(leftover: Leftover): Finding['kind'];
  /** What is left, up to and with a verb that "once per run" can follow. */
  heading(type: string, target: string, leftovers: Traced[]): string;
  /** Sentences that are true of this finding, and that end the leak if they are followed. */
  advice(situation: Situation): string[];
}
