// Vitest cleans up in this order: `afterEach`, fixtures, `onTestFinished`, `aroundEach`, and the fixtures of `aroundEach`.
// Each of the last three may be the end of a test, so each holds its check open, and the last to let go makes it.
import { root, WeakMap } from '../../../../core/support/builtins.js';
import { isFunction, memberOf } from '../../../../core/support/values.js';
import { joinNames, type RunningTest, type Test, type TestChecks } from './runner.js';
import { followFixtures, type Release } from './vitest-fixtures.js';

interface Task {
  name: string;
  suite?: Task;
  file?: { filepath: string };
  result?: { duration?: number };
}

interface VitestContext {
  task?: Task;
  onTestFinished(callback: () => Promise<void>): void;
}

type AroundHook = (runTest: () => Promise<void>, context: VitestContext) => Promise<void>;

/** What `import 'vitest'` gives. `TestRunner` came with `aroundEach`, in 4.1. */
interface Vitest {
  test?: object;
  TestRunner?: {
    getCurrentSuite(): { on(name: 'beforeAll', hook: (suite: object) => void): void };
    getSuiteHooks(suite: object): { aroundEach?: AroundHook[] };
  };
}

interface Open {
  running: RunningTest;
  holds: number;
  /** Whether the `beforeEach` that the user has passed on has run for it. */
  isAskedFor: boolean;
}

export const isVitests = (context: unknown): context is VitestContext =>
  isFunction(memberOf(context, 'onTestFinished'));

const namesOf = (task: Task | undefined): string[] =>
  !task || 'filepath' in task ? [] : [...namesOf(task.suite), task.name];

const testOf = (context: VitestContext): Test => ({
  identity: context.task ?? context,
  name: joinNames(namesOf(context.task)),
  file: context.task?.file?.filepath,
  isOver: () => context.task?.result?.duration !== undefined,
});

/** Not by `aroundEach` itself: that would come after the set-up file's own, and would change when fixtures are set up. */
function addOutermost({ TestRunner }: Vitest, hook: AroundHook): void {
  TestRunner?.getCurrentSuite().on('beforeAll', (suite) => {
    TestRunner.getSuiteHooks(suite).aroundEach?.unshift(hook);
  });
}

/** Gives the function for a `beforeEach` hook. */
export function beginningInVitest(checks: TestChecks): (context: VitestContext) => void {
  const opened = new WeakMap<object, Open>();

  function open(context: VitestContext): Open {
    const test = { running: checks.begin(testOf(context)), holds: 0, isAskedFor: false };
    opened.set(context, test);
    return test;
  }

  function hold(context: object): Release {
    const test = opened.get(context);
    if (test) test.holds++;
    return async () => {
      if (!test || --test.holds > 0) return;
      opened.delete(context);
      if (test.isAskedFor) await test.running.end();
      else test.running.drop();
    };
  }

  const vitest = (memberOf(root, '__vitest_index__') ?? {}) as Vitest;
  if (vitest.test) followFixtures(vitest.test, { hold, pause: () => checks.pause() });
  addOutermost(vitest, async (runTest, context) => {
    open(context);
    const release = hold(context);
    await runTest().finally(release);
  });

  return (context) => {
    const found = opened.get(context);
    // One that has been asked for already is an earlier attempt, whose clean-up has thrown.
    (found && !found.isAskedFor ? found : open(context)).isAskedFor = true;
    // These are called in reverse, so this one comes last.
    context.onTestFinished(hold(context));
  };
}
