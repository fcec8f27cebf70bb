// Mocha runs a suite's `afterEach` hooks in the order of their definition, but takes a new one while it runs.
import { WeakSet } from '../../../../core/support/builtins.js';
import { isFunction, memberOf } from '../../../../core/support/values.js';
import { joinNames, type RunningTest, type TestChecks } from './runner.js';

interface MochaTest {
  state?: string;
  file?: string;
  titlePath?(): string[];
  /** A retry is a copy, and this gives the first. */
  retriedTest?(): MochaTest | undefined;
}

interface MochaContext {
  /** In a hook, this is the hook. */
  test: {
    parent: { afterEach(title: string, callback: () => Promise<void>): void };
    error(error: unknown): void;
  };
  currentTest?: MochaTest;
}

export const isMochas = (context: unknown): context is MochaContext =>
  isFunction(memberOf(memberOf(context, 'test'), 'error'));

/** Gives the function for a `beforeEach` hook. */
export function beginningInMocha(checks: TestChecks): (context: MochaContext) => void {
  /** With `--parallel`, each file has a root suite of its own. */
  const suitesWithHook = new WeakSet<object>();
  let running: RunningTest | undefined;

  /** A hook that throws would end the whole run. */
  async function end(this: MochaContext): Promise<void> {
    // One that has failed already would be counted twice.
    const hasPassed = this.currentTest?.state === 'passed';
    try {
      await running?.end();
    } catch (error) {
      if (hasPassed) this.test.error(error);
    }
  }

  return ({ test: { parent: suite }, currentTest = {} }) => {
    if (!suitesWithHook.has(suite)) suite.afterEach('failOnLeaks', end);
    suitesWithHook.add(suite);
    running = checks.begin({
      identity: currentTest.retriedTest?.() ?? currentTest,
      name: joinNames(currentTest.titlePath?.() ?? []),
      file: currentTest.file,
      isOver: () => true,
    });
  };
}
