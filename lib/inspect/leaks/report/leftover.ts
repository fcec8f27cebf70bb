// From here on a resource is plain data, which keeps nothing alive and can be sent out of a page.
import type { Frame } from '../../source/site.js';
import type { Reason } from './finding.js';

/**
 * - `'lasting'`: it stays unless it is released.
 * - `'collectable'`: it may be garbage that is yet to be collected.
 * - `'renewing'`: it goes on so far, but may end by itself.
 * - `'ending'`: it will end by itself, unless it turns out to renew itself.
 */
export type Standing = 'lasting' | 'collectable' | 'renewing' | 'ending';

/** How much a failed release looks as if it was meant for a resource, before their places are compared. */
export const Likeness = { None: 0, Slight: 1, Close: 3, Certain: 6 } as const;
export type Likeness = (typeof Likeness)[keyof typeof Likeness];

/** A release that may have been meant for a resource which is still there. */
export interface Attempt {
  /** The same wherever one release is listed. */
  key: string;
  reason: Reason;
  stack: string | undefined;
  likeness: Likeness;
}

/** What a kind says of a resource. */
export interface Facts {
  type: string;
  /** A description. */
  target: string;
  standing: Standing;
  /** Shared by all that look like it, from the check or from before. Without one, each new one counts as growth. */
  signature?: string | undefined;
  /** The same for all that are in one place, such as the listeners of one target and phase. */
  hostKey?: string;
  /** The same for all that have one callback. */
  callbackKey?: number;
  attempts?: Attempt[];
  /** It keeps nothing alive by itself: it is there because something else holds it. */
  isHeldByOthers?: boolean;
  /** For one that ends by itself: in how many ms from now, and from its start. */
  endsIn?: number;
  lastsFor?: number;
  /** For one that is `'renewing'`: for how many ms it has shown no sign of going on. */
  quietFor?: number;
  /** Why one that is `'ending'` may yet be a leak, in a sentence about several. */
  doubt?: string | undefined;
  /** Whatever else the kind needs for its words. */
  traits?: Record<string, string | boolean>;
}

/** A resource that is still there. */
export interface Leftover extends Facts {
  id: number;
  /** The `id` of its kind. */
  kind: string;
  period: number;
  stack: string | undefined;
  /** Its stack starts at the very call, so a first frame of Eventador's shows it to be Eventador's own. */
  isStackExact: boolean;
}

/** The same, with its stack read. */
export type Traced<T extends Leftover = Leftover> = T & {
  /** The whole stack but for Eventador's frames. */
  frames: Frame[];
  /** The frames from the code that asked for it. */
  asking: Frame[];
};

/** Gives a stack's frames in the original source. */
export type ReadStack = (stack: string) => Promise<Frame[]>;
