// Has a check made after each test, once all the other clean-up is done. Each runner needs its own way.
import { currentJestTest, prepareJest } from './jest.js';
import { beginningInMocha, isMochas } from './mocha.js';
import { beginInNodeTest, isNodeTests } from './node-test.js';
import type { Hook, RunningTest, TestChecks } from './runner.js';
import { beginningInVitest, isVitests } from './vitest.js';

export function aroundEachTest(beforeEach: Hook, afterEach: Hook, checks: TestChecks): void {
  const beginInMocha = beginningInMocha(checks);
  const beginInVitest = beginningInVitest(checks);
  /** Under Jest, and under any runner that is not known here. */
  let endsInAfterEach: RunningTest | undefined;

  // No parameter: Jest and Mocha would take it for `done`, and Vitest would look in it for fixtures.
  beforeEach(function (this: unknown) {
    // eslint-disable-next-line prefer-rest-params -- see above
    const context: unknown = arguments[0];
    endsInAfterEach?.drop();
    if (isMochas(this)) beginInMocha(this);
    else if (isVitests(context)) beginInVitest(context);
    else if (isNodeTests(context)) beginInNodeTest(context, checks);
    else endsInAfterEach = checks.begin(currentJestTest());
    return undefined;
  });

  // Jest runs every `afterEach`, even where a failed `beforeEach` has kept it from ours.
  const end = (): Promise<void> | undefined => endsInAfterEach?.end();
  prepareJest(() => afterEach(end), checks);
}
