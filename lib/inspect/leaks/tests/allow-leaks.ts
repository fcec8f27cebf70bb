import { Error, Reflect, root, Symbol } from '../../../core/support/builtins.js';
import { check } from '../../../core/support/check.js';
import { warnOnce } from '../../../core/watching.js';
import { optional } from '../../optional.js';
import { IGNORE, type Ignore } from '../report/ignore.js';

type Allow = (ignore: Ignore) => void;

/** On the global object, since a test may get another copy of this module, as after `jest.resetModules()`. */
const key = (): symbol => Symbol.for('eventador.allowLeaks');

const listeners = (): Allow[] | undefined => Reflect.get(root, key()) as Allow[] | undefined;

/** Has `allow` called for each `allowLeaks`, until the returned function is called. */
export function onAllowLeaks(allow: Allow): () => void {
  const set = (value: Allow[]): void =>
    void Reflect.defineProperty(root, key(), { value, configurable: true });
  set([...(listeners() ?? []), allow]);
  return () => set((listeners() ?? []).filter((other) => other !== allow));
}

/**
 * Excuses the current test from `failOnLeaks`: wholly, or for the findings that `ignore` matches.
 * @throws Error outside a test and its `beforeEach` and `afterEach` hooks.
 * @example allowLeaks(['src/legacy/menu.js:12']);
 */
export function allowLeaks(ignore?: Ignore): void {
  check('ignore', ignore, optional(IGNORE));
  const all = listeners();
  // A project may turn the check on only in CI, and its tests have to run without it too.
  if (!all) return warnOnce('allowLeaks has no effect, since failOnLeaks has not been called.');
  for (const allow of all) allow(ignore ?? (() => true));
  if (all.length > 0) return;
  throw new Error(
    'Eventador: allowLeaks was called while no test was being checked. Call it in a test or in a beforeEach.',
  );
}

/** From now on, `allowLeaks` outside a test is an error. */
export const expectAllowLeaksInTests = (): void => onAllowLeaks(() => {})();
