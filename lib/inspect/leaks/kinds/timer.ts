// Intervals, and loops of timeouts or frames. In a test, any timer that is still pending.
import { Map, Math, Number, Object, Reflect, root, Set, WeakRef } from '../../../core/support/builtins.js';
import { homeGlobal } from '../../../core/support/globals.js';
import {
  isFunction,
  isObject,
  memberOf,
  sourceTextOf,
  type AnyFunction,
} from '../../../core/support/values.js';
import { performance } from '../../source/platform.js';
import { parseFrame } from '../../source/stack.js';
import { isFrom } from '../report/whose.js';
import type { Check, Found, Kind, Origin, Watch } from './kind.js';
import { undoThrough } from './support/advice.js';
import { firstLineOf, nameOf, textOf } from './support/identity.js';
import { Interceptions, type Interceptor } from './support/intercept.js';
import { creationOf, Loops, quietFor, type Series, type Setting } from './support/loops.js';
import { Releases, type Resource } from './support/releases.js';

const INTERVAL = 'setInterval';

/** Each function that sets a timer, and the one that clears it. The first two share their ids. */
export const CLEARED_BY: Record<string, string> = {
  setInterval: 'clearInterval',
  setTimeout: 'clearTimeout',
  requestAnimationFrame: 'cancelAnimationFrame',
  requestIdleCallback: 'cancelIdleCallback',
};

/** How long a frame or an idle callback is taken to wait, in ms. */
const FRAME = 17;

/** A minifier gives such a name to many functions. */
const LONGEST_MINIFIED_NAME = 2;

/** Frameworks that put their own work off with timers. */
const SCHEDULERS = [
  'scheduler',
  'react',
  'react-dom',
  'vue',
  '@vue',
  'preact',
  'svelte',
  'solid-js',
  '@angular/core',
];

interface Timer extends Resource {
  type: string;
  delay: number;
  dueAt: number;
  callback: WeakRef<object> | undefined;
  /** In a check of growth, for all but an interval. */
  series: Series | undefined;
}

/** The timers of one series of ids: those that are pending, and some that are over. */
interface Table {
  pending: Map<unknown, Timer>;
  over: Map<unknown, Timer>;
}

const takesDelay = (type: string): boolean => type.startsWith('set');

/** The clocks of Sinon, Jest and Vitest mark their functions. That of `node:test` binds a private method. */
export const isFake = (setTimer: AnyFunction): boolean =>
  memberOf(setTimer, 'clock') !== undefined || nameOf(setTimer).startsWith('bound #') || '__pwClock' in root;

/** Node's timers can also be ended by their own methods. */
const isDestroyed = (id: unknown): boolean => memberOf(id, '_destroyed') === true;

/** Whether a timeout's callback is, or calls, the function that set it. */
function looksLikeLoop(callback: object | undefined, origin: Origin): boolean {
  const setter = parseFrame(firstLineOf(origin) ?? '')?.name;
  if (!callback || !setter) return false;
  if (nameOf(callback).replace('bound ', '') === setter) return true;
  const words = setter.length > LONGEST_MINIFIED_NAME ? sourceTextOf(callback).split(/[^\w$(]+/) : [];
  return words.some((word) => word.startsWith(`${setter}(`));
}

function describe({ type, delay, creation, callback }: Timer | Series): Found {
  const held = callback?.deref();
  const target = takesDelay(type) ? `${delay} ms` : 'window';
  return { creation, type, target, standing: 'lasting', holds: held ? [held] : [], callbackKey: creation.id };
}

function watchTimers(check: Check): Watch {
  const loops = check.repeats ? new Loops(check) : undefined;
  const releases = new Map(Object.keys(CLEARED_BY).map((type) => [type, new Releases(check)]));
  const interceptions = new Interceptions();
  const tables = new Map<string, Table>();
  const clearedOlder = new Set<unknown>();
  let firstId = Infinity;

  const releasesOf = (type: string): Releases => releases.get(type) as Releases;

  function tableFor(type: string): Table {
    const name = takesDelay(type) ? 'setTimeout' : type;
    if (!tables.has(name)) tables.set(name, { pending: new Map(), over: new Map() });
    return tables.get(name) as Table;
  }

  function noteSet(type: string, id: unknown, [callback, givenDelay]: unknown[], origin: Origin): void {
    const delay = takesDelay(type) ? toDelay(givenDelay) : FRAME;
    const series =
      type === INTERVAL ? undefined : loops?.noteSet({ type, delay, callback, origin } as Setting);
    tableFor(type).pending.set(id, {
      type,
      delay,
      series,
      creation: series?.creation ?? check.create(origin),
      look: textOf(callback),
      callback: isObject(callback) ? new WeakRef(callback) : undefined,
      dueAt: performance.now() + delay,
    });
    if (takesDelay(type) && typeof id === 'number') firstId = Math.min(firstId, id);
  }

  function noteFired(type: string, id: unknown): void {
    const { pending, over } = tableFor(type);
    const timer = pending.get(id);
    if (!timer) return;
    pending.delete(id);
    // An id that is kept too long is nearly always a loop's first.
    if (!timer.series?.isLoop && !isObject(id)) over.set(id, timer);
    if (timer.series) loops?.noteFired(timer.series);
  }

  function noteCleared(type: string, id: unknown, origin: Origin): void {
    const { pending, over } = tableFor(type);
    const timer = pending.get(id);
    pending.delete(id);
    if (timer?.series) loops?.noteCleared(timer.series);
    const released = timer ?? over.get(id);
    releasesOf(released?.type ?? type).note(origin, released);
    const isOlder =
      type === INTERVAL && typeof id === 'number' && id > 0 && id < firstId && firstId < Infinity;
    if (isOlder && !clearedOlder.has(id)) check.releaseOlder(INTERVAL);
    if (isOlder) clearedOlder.add(id);
  }

  const setting = (type: string): Interceptor => ({
    skips: isFake,
    onCall(_self, args, given) {
      if (type === INTERVAL) return (id, origin) => noteSet(type, id, given, origin);
      if (!isFunction(args[0])) return undefined;
      const timer: { id?: unknown } = {};
      args[0] = announcing(args[0], timer, type, noteFired);
      return (id, origin) => noteSet(type, (timer.id = id), given, origin);
    },
  });
  const clearing = (type: string): Interceptor => ({
    skips: isFake,
    onCall:
      (_self, [id]) =>
      (_result, origin) =>
        noteCleared(type, id, origin),
  });

  for (const [type, clear] of Object.entries(CLEARED_BY)) {
    const [onSet, onClear] = [setting(type), clearing(type)];
    for (const global of [root, homeGlobal()]) {
      interceptions.calls(global, type, onSet);
      interceptions.calls(global, clear, onClear);
    }
  }

  function describeTimer(timer: Timer): Found {
    const found = { ...describe(timer), attempts: releasesOf(timer.type).attemptsOn(timer) };
    if (timer.type === INTERVAL) return { ...found, signature: INTERVAL };
    return { ...found, endsIn: takesDelay(timer.type) ? timer.dueAt - performance.now() : 0 };
  }

  function describeSeries(series: Series): Found {
    const { type, creation, isLoop, dueAt, delay } = series;
    const look = textOf(series.callback.deref());
    const found = {
      ...describe(series),
      attempts: releasesOf(type).attemptsOn({ creation, look }, series.ancestors),
    };
    if (isLoop)
      return {
        ...found,
        creation: creationOf(series),
        standing: 'renewing',
        quietFor: quietFor(series),
        traits: { isLoop },
      };
    if (series.state === 'fired') return { ...found, standing: 'ending', endsIn: 0 };
    const doubt = !takesDelay(type)
      ? 'Their frames did not come, as in a tab that is hidden.'
      : looksLikeLoop(found.holds?.[0], creation.origin)
        ? `They look like a loop, but it takes a settle of more than ${delay} ms to see them renew themselves.`
        : undefined;
    return { ...found, standing: 'ending', endsIn: dueAt - performance.now(), lastsFor: delay, doubt };
  }

  return {
    left() {
      const pending = [...tables.values()].flatMap((table) => [...table.pending]);
      for (const [id, { series }] of pending) if (series && isDestroyed(id)) loops?.noteCleared(series);
      const single = pending.filter(([id, { series }]) => !series && !isDestroyed(id));
      return [
        ...single.map(([, timer]) => describeTimer(timer)),
        ...(loops?.open() ?? []).map(describeSeries),
      ];
    },
    stop() {
      interceptions.stop();
      // A timeout that fires later finds nothing to note.
      for (const { pending } of tables.values()) pending.clear();
    },
  };
}

/** Only a number or a string is read, since an object's `valueOf` must not run twice. */
const toDelay = (given: unknown): number =>
  isObject(given) || typeof given === 'symbol' ? 0 : Math.max(0, Number(given) || 0);

/** Made apart from the call, so that it holds nothing of that but the callback. */
const announcing = (
  callback: AnyFunction,
  timer: { id?: unknown },
  type: string,
  onFire: (type: string, id: unknown) => void,
): AnyFunction =>
  function (this: unknown, ...args) {
    onFire(type, timer.id);
    return Reflect.apply(callback, this, args);
  };

function ownRemedy(type: string, isLoop: boolean): string {
  const clear = CLEARED_BY[type];
  if (!isLoop) return `Keep the id of each one that is set, and pass it to ${clear} in the clean-up.`;
  return (
    `It keeps setting itself again. In the clean-up, pass its latest id to ${clear}, and set a flag that the loop ` +
    'checks after each await.'
  );
}

export const timer: Kind = {
  id: 'timer',
  askedAs: 'timer',
  noun: 'timer',
  watch: watchTimers,
  isExcused: ({ type }, asker) => type !== INTERVAL && isFrom(SCHEDULERS, asker),
  heading(type, target, [first]) {
    const what = takesDelay(type) ? `${type} of ${target}` : type;
    return first?.traits?.isLoop ? `A loop of ${what}, started` : `${what}, set`;
  },
  advice: ({ leftovers: [{ type, traits }], library, missed }) => [
    ...(missed ? [`${missed.place} tried to clear it, but with a different id.`] : []),
    library ? undoThrough(library) : ownRemedy(type, traits?.isLoop === true),
  ],
};
