// What the three kinds of listener have in common: native ones, jQuery's handlers, and those of a media query.
import { JSON, Map, Set, WeakMap } from '../../../../core/support/builtins.js';
import { isWindow } from '../../../../core/support/globals.js';
import { isNode } from '../../../../core/support/nodes.js';
import { listenersOn, pageState, type Callback } from '../../../../core/watching.js';
import { describeTarget, isGlobal } from '../../../describe.js';
import { groupBy, type Group } from '../../../group-by.js';
import { isBoundFunction } from '../../../react.js';
import { WARM_UP } from '../../growth/count.js';
import type { Standing, Traced } from '../../report/leftover.js';
import type { Check, Creation, Found, Kind, Origin, Situation } from '../kind.js';
import { undoThrough } from './advice.js';
import { FailedRemovals, type Identity } from './failed-removals.js';
import { numberOf, textOf } from './identity.js';
import { isInPage } from './in-page.js';

/** A listener as it is now. */
export interface Attached {
  target: EventTarget;
  callback: Callback;
}

/** A listener that was added during a check. It keeps nothing alive. */
export interface AddedListener {
  type: string;
  capture: boolean;
  /** Undefined once it has been removed, or its target collected. */
  find(): Attached | undefined;
  onReported?(): void;
}

export type FoundListener = Found & { attached: Attached };

/** A listener alone can keep these alive, so that it can still be called. */
const KEPT_BY_LISTENERS = /^(MediaQueryList|AbortSignal)$/;

/** These last while they are open, and a listener goes with them. */
const CONNECTIONS = /^(BroadcastChannel|WebSocket|EventSource|MessagePort|Worker)$/;

export const signatureOf = (target: EventTarget, type: string, callback: object): string =>
  `${isInPage(target) ? 'page' : numberOf(target)} ${type} ${textOf(callback)}`;

export class ListenerList {
  readonly removals = new FailedRemovals();
  readonly #check: Check;
  readonly #added: { listener: AddedListener; creation: Creation }[] = [];
  /** For each target, the periods in which it was given a listener. */
  readonly #periods = new WeakMap<EventTarget, Set<number>>();
  readonly #serialAtStart = pageState().serial;

  constructor(check: Check) {
    this.#check = check;
  }

  /** Without repetition, a listener on anything else goes when that is dropped. */
  covers(target: EventTarget): boolean {
    return this.#check.repeats || isGlobal(target) || isNode(target);
  }

  add(listener: AddedListener, { target, callback }: Attached, origin: Origin): void {
    const creation = this.#check.create(origin);
    this.#added.push({ listener, creation });
    this.removals.noteAdd({ target, callback, type: listener.type, capture: listener.capture });
    this.#periods.set(target, (this.#periods.get(target) ?? new Set<number>()).add(creation.period));
  }

  countCollectable(): number {
    let count = 0;
    for (const { listener } of this.#added) {
      const target = listener.find()?.target;
      if (target && !isWindow(target) && !isInPage(target)) count++;
    }
    return count;
  }

  left(): FoundListener[] {
    const standings = new Map<EventTarget, Standing | undefined>();
    return this.#added.flatMap(({ listener, creation }) => {
      const attached = listener.find();
      if (!attached) return [];
      if (!standings.has(attached.target)) standings.set(attached.target, this.#standingOf(attached.target));
      const standing = standings.get(attached.target);
      return standing ? [this.#describe(listener, attached, creation, standing)] : [];
    });
  }

  #standingOf(target: EventTarget): Standing | undefined {
    if (isInPage(target)) return 'lasting';
    // A closed window has lost its listeners, whoever keeps it.
    if (!this.#check.repeats || isWindow(target)) return undefined;
    return this.#isReused(target) || this.#isOlder(target) ? 'lasting' : 'collectable';
  }

  /** Nothing shows when an object was made, but one that serves run after run was not made for any of them. */
  #isReused(target: EventTarget): boolean {
    const periods = this.#periods.get(target) ?? new Set();
    // One that is made in a run may get a late listener in the next. The wait after the warm-up rules that out.
    return periods.size >= (periods.has(WARM_UP) ? 2 : 3);
  }

  /** Whether it had a listener before the check. That says nothing of a node, which the cycle may have removed since. */
  #isOlder(target: EventTarget): boolean {
    return !isNode(target) && listenersOn(target).some(({ serial }) => serial <= this.#serialAtStart);
  }

  #describe(
    listener: AddedListener,
    attached: Attached,
    creation: Creation,
    standing: Standing,
  ): FoundListener {
    const { target, callback } = attached;
    const { type, capture } = listener;
    const identity: Identity = { target, callback, type, capture };
    const description = describeTarget(target);
    const isHeldByOthers =
      standing === 'collectable' && !KEPT_BY_LISTENERS.test(description) && !CONNECTIONS.test(description);
    return {
      attached,
      creation,
      standing,
      type,
      target: description,
      signature: signatureOf(target, type, callback),
      hostKey: `${numberOf(target)} ${capture}`,
      callbackKey: numberOf(callback),
      attempts: this.removals.attemptsOn(identity, creation.id),
      traits: { isBound: isBoundFunction(callback), isOnNode: isNode(target) },
      isHeldByOthers,
      holds: standing === 'collectable' ? [target] : [callback],
      host: target,
      onReported: () => listener.onReported?.(),
    };
  }
}

const WHY_MISSED: Record<string, [difference: string, remedy: string]> = {
  callback: [
    'with a different function',
    'Each .bind() and each arrow makes a new callback: keep it in a variable, and pass that to both calls.',
  ],
  capture: ['with a different capture option', 'Pass the same capture value to both calls.'],
  target: ['from a different target', 'Keep the object that it was added to, and remove it from that.'],
  type: ['under a different event type', 'Pass the same type to both calls.'],
};

function adviceOnRemoval({ leftovers: [first], library, missed }: Situation, howToRemove: string): string[] {
  const why = missed && WHY_MISSED[missed.reason];
  if (!why) return [library ? undoThrough(library) : howToRemove];
  const isSecondQuery = missed.reason === 'target' && first.target === 'MediaQueryList';
  const remedy = why[1] + (isSecondQuery ? ' Each matchMedia() makes a new one.' : '');
  return [`${missed.place} tried to remove it, but ${why[0]}.`, remedy];
}

const ON_NEW_ELEMENTS =
  'Each run adds it to another element, which stays in the document. Remove that element in the clean-up or, if it ' +
  'is meant to stay, the listener.';

function isOnNewElements(leftovers: Traced[]): boolean {
  const byHost = groupBy(leftovers, ({ hostKey }) => hostKey);
  const isOfOneRun = (same: Group<Traced>): boolean => same.every(({ period }) => period === same[0].period);
  const hasSeveralRuns = !isOfOneRun(leftovers as Group<Traced>);
  return hasSeveralRuns && byHost.every((same) => same[0].traits?.isOnNode && isOfOneRun(same));
}

/** The parts of a kind that word a listener's finding. */
export const listenerWords = (
  means: string,
  howToRemove: string,
): Pick<Kind, 'noun' | 'heading' | 'advice'> => ({
  noun: 'listener',
  heading: (type, target, leftovers) => {
    const hasManyTypes = leftovers.some((one) => one.type !== type);
    return `${JSON.stringify(type)}${hasManyTypes ? ' and other types' : ''} on ${target}, added${means}`;
  },
  advice(situation) {
    const { leftovers } = situation;
    const [first] = leftovers;
    if (first.isHeldByOthers) {
      const what = first.traits?.isOnNode ? 'node' : 'target';
      return [
        `Its ${what} should have gone with the cycle, yet it survived a garbage collection: something else holds it.`,
        `Drop that reference. Taking the listener off would not free the ${what}.`,
      ];
    }
    const removal = adviceOnRemoval(situation, howToRemove);
    if (first.standing === 'collectable' && CONNECTIONS.test(first.target)) {
      const close = `Call its ${first.target === 'Worker' ? 'terminate' : 'close'}() in the clean-up, and drop every reference to it.`;
      return [
        `Each run makes a new ${first.target}, which survived a garbage collection.`,
        situation.library ? undoThrough(situation.library) : close,
      ];
    }
    if (first.standing === 'collectable')
      return [`Each run makes a new ${first.target}, which its listener keeps alive.`, ...removal];
    return isOnNewElements(leftovers) && !situation.library ? [ON_NEW_ELEMENTS] : removal;
  },
});
