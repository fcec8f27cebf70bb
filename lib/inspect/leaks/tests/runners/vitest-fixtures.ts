// Shows the check when Vitest's fixtures run. A stack cannot, since it loses its callers at a fixture's first `await`.
// So the functions that are given to `test.extend` are wrapped. https://vitest.dev/guide/test-context
import { Array, Object, Reflect, Set, WeakMap } from '../../../../core/support/builtins.js';
import {
  isFunction,
  isObject,
  isString,
  memberOf,
  type AnyFunction,
} from '../../../../core/support/values.js';

export type Release = () => Promise<void>;

export interface FixtureListener {
  /** For the set-up of a fixture that outlasts the test. Gives the function that ends the pause. */
  pause(): () => void;
  /** For a test's own fixture, until it has been torn down. */
  hold(context: object): Release;
}

type Use = (value: unknown) => Promise<void>;
type Fixture = (context: object, use: Use) => unknown;
/** The form in `extend(name, fixture)`, which returns its value. */
type Builder = (context: object, helpers: { onCleanup(cleanUp: () => unknown): void }) => unknown;

/** Without one of these, a list is a fixture's value. */
const OPTIONS = ['auto', 'injected', 'scope'];

async function thenAlways(work: () => unknown, last: () => unknown): Promise<unknown> {
  try {
    return await work();
  } finally {
    await last();
  }
}

const wrapFixture =
  (fixture: Fixture, outlasts: boolean, listener: FixtureListener): Fixture =>
  (context, use) => {
    if (!outlasts) return thenAlways(() => fixture(context, use), listener.hold(context));
    const resume = listener.pause();
    return thenAlways(() => fixture(context, (value) => (resume(), use(value))), resume);
  };

const wrapBuilder =
  (builder: Builder, outlasts: boolean, listener: FixtureListener): Builder =>
  (context, helpers) => {
    if (outlasts) return thenAlways(() => builder(context, helpers), listener.pause());
    return builder(context, {
      ...helpers,
      onCleanup(cleanUp) {
        const release = listener.hold(context);
        helpers.onCleanup(() => thenAlways(cleanUp, release));
      },
    });
  };

/** Vitest reads which other fixtures one needs from its text. */
const withTextOf = (original: AnyFunction, wrapper: object): object =>
  Object.assign(wrapper, { toString: () => original.toString() });

/** @param outlasting the names of the fixtures with the scope of a file or a worker. An override inherits that. */
function wrapArguments(args: unknown[], outlasting: Set<string>, listener: FixtureListener): unknown[] {
  function outlasts(name: string, options: unknown): boolean {
    if ((memberOf(options, 'scope') ?? 'test') !== 'test') outlasting.add(name);
    return outlasting.has(name);
  }
  const [first] = args;
  if (isString(first)) {
    const [builder, isOutlasting] = [args.at(-1), outlasts(first, args.length > 2 ? args[1] : undefined)];
    if (!isFunction(builder)) return args;
    return [...args.slice(0, -1), withTextOf(builder, wrapBuilder(builder, isOutlasting, listener))];
  }
  if (!isObject(first)) return args;
  const entries = Object.entries(first).map(([name, given]: [string, unknown]) => {
    const hasOptions = Array.isArray(given) && OPTIONS.some((key) => isObject(given[1]) && key in given[1]);
    const [fixture, options] = hasOptions ? (given as unknown[]) : [given];
    const isOutlasting = outlasts(name, options);
    if (!isFunction(fixture)) return [name, given];
    const wrapper = withTextOf(fixture, wrapFixture(fixture, isOutlasting, listener));
    return [name, hasOptions ? [wrapper, options] : wrapper];
  });
  return [Object.fromEntries(entries), ...args.slice(1)];
}

function follow(test: object, outlasting: Set<string>, listener: FixtureListener): void {
  for (const name of ['extend', 'override']) {
    const define = memberOf(test, name);
    if (!isFunction(define)) continue;
    Reflect.set(test, name, function (this: unknown, ...args: unknown[]) {
      const names = new Set(outlasting);
      const result = Reflect.apply(define, this, wrapArguments(args, names, listener));
      if (name === 'extend' && isObject(result)) follow(result, names, listener);
      return result;
    });
  }
}

/** Without isolation, one `test` and the fixtures made with it serve many files, each with a listener of its own. */
const latestListeners = /* @__PURE__ */ new WeakMap<object, FixtureListener>();

export function followFixtures(test: object, listener: FixtureListener): void {
  const isFollowed = latestListeners.has(test);
  latestListeners.set(test, listener);
  if (isFollowed) return;
  const latest = (): FixtureListener => latestListeners.get(test) as FixtureListener;
  follow(test, new Set(), { pause: () => latest().pause(), hold: (context) => latest().hold(context) });
}
