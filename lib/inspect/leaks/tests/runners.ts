// Has a check made after each test, once all the other clean-up is done. Each runner needs its own way.
import { Object, Reflect, root } from '../../../core/support/builtins.js';
import { isFunction, memberOf } from '../../../core/support/values.js';

/** A runner's `beforeEach` or `afterEach`. */
export type Hook = (callback: () => Promise<void> | undefined) => unknown;

export interface TestCheck {
  begin(): void;
  /** Rejects if the test has failed the check. */
  end(): Promise<void>;
}

interface VitestContext {
  onTestFinished(callback: () => Promise<void> | undefined): void;
}

interface MochaContext {
  /** In a hook, this is the hook. */
  test: {
    parent: { afterEach(title: string, callback: () => Promise<void>): void };
    error(error: unknown): void;
  };
  currentTest: { state?: string };
}

interface JestHook {
  type: string;
  fn: unknown;
}

const isVitest = (context: unknown): context is VitestContext =>
  isFunction(memberOf(context, 'onTestFinished'));

const isMocha = (context: unknown): context is MochaContext =>
  isFunction(memberOf(memberOf(context, 'test'), 'error'));

/**
 * Jest runs a file's `afterEach` hooks in the order of their definition, so the set-up file's comes first.
 * It is moved to the end when all are defined. Wrapping the global would miss those from `@jest/globals`.
 */
function runLastInJest(callback: unknown): void {
  const key = Object.getOwnPropertySymbols(root).find(
    ({ description }) => description === 'JEST_STATE_SYMBOL',
  );
  const block = key && memberOf(Reflect.get(root, key), 'currentDescribeBlock');
  const hooks = (memberOf(block, 'hooks') ?? []) as JestHook[];
  const own = hooks.find(({ fn }) => fn === callback);
  if (!own) return;
  const moveToEnd = (): void => void hooks.push(...hooks.splice(hooks.indexOf(own), 1));
  hooks.push({ ...own, type: 'beforeAll', fn: moveToEnd });
}

/** Mocha has the same order, but takes a new hook while it runs. A hook that throws would end the whole run. */
function runLastInMocha({ test: hook }: MochaContext, check: TestCheck): void {
  hook.parent.afterEach('failOnLeaks', async function (this: MochaContext) {
    // One that has failed already would be counted twice.
    const hasPassed = this.currentTest.state === 'passed';
    try {
      await check.end();
    } catch (error) {
      if (hasPassed) this.test.error(error);
    }
  });
}

export function aroundEachTest(beforeEach: Hook, afterEach: Hook, check: TestCheck): void {
  let endsElsewhere = false;
  let running = 0;

  /** Concurrent tests share one page, so they are checked together when the last has finished. */
  function beginInVitest(context: VitestContext): void {
    if (running === 0) check.begin();
    running++;
    // These are called after the `afterEach` hooks and the fixtures, and the first of them last.
    context.onTestFinished(() => (--running === 0 ? check.end() : undefined));
  }

  // No parameter: Jest and Mocha would take it for `done`, and Vitest would look in it for fixtures.
  beforeEach(function (this: unknown) {
    // eslint-disable-next-line prefer-rest-params -- see above
    const context: unknown = arguments[0];
    if (isMocha(this) && !endsElsewhere) runLastInMocha(this, check);
    endsElsewhere = isMocha(this) || isVitest(context);
    if (isVitest(context)) beginInVitest(context);
    else check.begin();
    return undefined;
  });

  const end = (): Promise<void> | undefined => (endsElsewhere ? undefined : check.end());
  afterEach(end);
  runLastInJest(end);
}
