// `node:test` runs a test's `after` hooks when all `afterEach` hooks are done, and also where `t.skip()` has skipped those.
import { isFunction, memberOf } from '../../../../core/support/values.js';
import { nodeProcess } from '../../../source/platform.js';
import type { TestChecks } from './runner.js';

interface NodeTestContext {
  name: string;
  /** From Node 20.16. */
  fullName?: string;
  signal: AbortSignal;
  after(callback: () => unknown): void;
}

export const isNodeTests = (context: unknown): context is NodeTestContext =>
  isFunction(memberOf(context, 'after')) && isFunction(memberOf(context, 'diagnostic'));

export function beginInNodeTest(context: NodeTestContext, checks: TestChecks): void {
  const name = context.fullName ?? context.name;
  const running = checks.begin({
    identity: context,
    name,
    file: nodeProcess?.argv[1],
    isOver: () => context.signal.aborted,
    isSubtestOf: (other) => name.startsWith(`${other.name} > `),
  });
  // This hook is the first, and the one that it adds comes after all that the test has added.
  context.after(() => context.after(() => running.end()));
}
