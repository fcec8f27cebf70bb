// What mutation, resize, intersection and performance observers still observe.
import { Map, root, Set, WeakMap, WeakRef } from '../../../core/support/builtins.js';
import { homeGlobal } from '../../../core/support/globals.js';
import { isElement, isNode } from '../../../core/support/nodes.js';
import { isObject, memberOf } from '../../../core/support/values.js';
import { describeTarget } from '../../describe.js';
import { Likeness, type Attempt } from '../report/leftover.js';
import type { Check, Creation, Found, Kind, Origin, Watch } from './kind.js';
import { undoThrough } from './support/advice.js';
import { newNumber, numberOf } from './support/identity.js';
import { isInPage } from './support/in-page.js';
import { Interceptions, type Interceptor } from './support/intercept.js';
import { countSiblings, siblingSignatureOf } from './support/siblings.js';

const CLASSES = ['MutationObserver', 'ResizeObserver', 'IntersectionObserver', 'PerformanceObserver'];

interface Observation {
  creation: Creation;
  /** Undefined for a PerformanceObserver, which observes the page as a whole. */
  target: WeakRef<Node> | undefined;
}

/** What a check knows of one observer. */
interface Watched {
  type: string;
  observer: WeakRef<object>;
  firstPeriod: number;
  /** By the number of their target. */
  observations: Map<number, Observation>;
  /** The latest `unobserve`, and whether it ended an observation. */
  unobserved?: { order: number; period: number; origin: Origin; hasMatched: boolean };
}

const keyOf = (target: unknown): number => (isNode(target) ? numberOf(target) : 0);

function isOfPage({ target }: Observation): boolean {
  const node = target?.deref();
  return !target || (node !== undefined && isInPage(node));
}

function attemptsOn({ creation }: Observation, { unobserved, firstPeriod }: Watched): Attempt[] {
  if (!unobserved || unobserved.order < creation.id) return [];
  // An observer that outlasts a run is shared, and each of its users unobserves only its own targets.
  const isShared = firstPeriod !== unobserved.period;
  if (isShared && unobserved.hasMatched) return [];
  const { stack } = unobserved.origin;
  return [{ key: `${stack}`, reason: 'target', stack, likeness: isShared ? Likeness.None : Likeness.Close }];
}

function describe(observation: Observation, watched: Watched): Found {
  const [observer, node] = [watched.observer.deref(), observation.target?.deref()];
  const isLasting = isOfPage(observation);
  return {
    creation: observation.creation,
    type: watched.type,
    target: node ? describeTarget(node) : observation.target ? 'a removed element' : 'performance',
    standing: isLasting ? 'lasting' : 'collectable',
    signature: isLasting && isElement(node) ? siblingSignatureOf(node) : undefined,
    hostKey: `${keyOf(node)}`,
    attempts: attemptsOn(observation, watched),
    isHeldByOthers: !isLasting,
    holds: observer ? [observer] : [],
    host: isLasting ? node : undefined,
  };
}

/** Each observation of the page counts. An observer that has only others counts once, for as long as it lives. */
function describeAll(watched: Watched): Found[] {
  const all = [...watched.observations.values()];
  const ofPage = all.filter(isOfPage);
  const counted = ofPage.length > 0 || !watched.observer.deref() ? ofPage : all.slice(0, 1);
  return counted.map((observation) => describe(observation, watched));
}

/** It grows with the observed elements' siblings, and with the observations of one element. */
function countAlike(found: Found[]): [string, number][] {
  const elements = found.flatMap(({ host, signature }) => (signature ? [host as Element] : []));
  const counts = countSiblings(elements);
  const seen = new Set<Element>();
  for (const element of elements) {
    const signature = siblingSignatureOf(element);
    if (seen.has(element)) counts.set(signature, (counts.get(signature) ?? 0) + 1);
    seen.add(element);
  }
  return [...counts];
}

function watchObservers(check: Check): Watch {
  const byObserver = new WeakMap<object, Watched>();
  const active = new Set<Watched>();
  const interceptions = new Interceptions();

  const observing = (type: string): Interceptor => ({
    onCall:
      (observer, [target]) =>
      (_result, origin) => {
        if (!isObject(observer)) return;
        const watched = byObserver.get(observer) ?? {
          type,
          observer: new WeakRef(observer),
          firstPeriod: check.period,
          observations: new Map(),
        };
        byObserver.set(observer, watched);
        active.add(watched);
        if (watched.observations.has(keyOf(target))) return;
        const reference = isNode(target) ? new WeakRef(target) : undefined;
        watched.observations.set(keyOf(target), { creation: check.create(origin), target: reference });
      },
  });
  const unobserving: Interceptor = {
    onCall(observer, [target]) {
      const watched = byObserver.get(observer as object);
      if (!watched) return undefined;
      return (_result, origin) => {
        const hasMatched = watched.observations.delete(keyOf(target));
        watched.unobserved = {
          order: newNumber(),
          period: check.period,
          origin: check.keep(origin),
          hasMatched,
        };
      };
    },
  };
  const disconnecting: Interceptor = {
    onCall: (observer) => byObserver.get(observer as object)?.observations.clear(),
  };

  for (const type of CLASSES) {
    const observe = observing(type);
    for (const global of [root, homeGlobal()]) {
      const prototype = memberOf(memberOf(global, type), 'prototype');
      interceptions.calls(prototype, 'observe', observe);
      interceptions.calls(prototype, 'unobserve', unobserving);
      interceptions.calls(prototype, 'disconnect', disconnecting);
    }
  }

  return {
    left: () =>
      [...active].flatMap(describeAll).filter(({ standing }) => check.repeats || standing === 'lasting'),
    countCollectable() {
      let count = 0;
      for (const { observer, observations } of active) {
        for (const observation of observations.values())
          if (!isOfPage(observation) && observer.deref()) count++;
      }
      return count;
    },
    countAlike,
    stop: () => interceptions.stop(),
  };
}

export const observer: Kind = {
  id: 'observer',
  askedAs: 'observer',
  noun: 'observer',
  watch: watchObservers,
  heading: (type, target) => `${type} on ${target}, started`,
  advice({ leftovers: [first], library, missed }) {
    if (first.isHeldByOthers) {
      return [
        'What it observed has left the page, yet the observer survived a garbage collection.',
        library
          ? undoThrough(library)
          : 'Call its disconnect() in the clean-up, and drop every reference to it.',
      ];
    }
    const ownRemedy =
      first.type === 'MutationObserver' || first.type === 'PerformanceObserver'
        ? 'Call its disconnect() in the clean-up.'
        : 'Call its disconnect() in the clean-up or, if others share it, unobserve() for each target.';
    return [
      ...(missed ? [`${missed.place} called unobserve, but for a different target.`] : []),
      library ? undoThrough(library) : ownRemedy,
    ];
  },
};
