// Jest has no public way to run a hook last, or around a concurrent test, so this goes by the state of its runners:
// jest-circus, and jest-jasmine2, which is the default of Jest 26.
import { Object, Reflect, root, Symbol } from '../../../../core/support/builtins.js';
import { isObject, memberOf, type AnyFunction } from '../../../../core/support/values.js';
import { joinNames, type Test, type TestChecks } from './runner.js';

interface Block {
  name: string;
  parent?: Block | undefined;
  hooks: { type: string; fn: unknown }[];
  children: (Block | Entry)[];
}

interface Entry {
  name: string;
  parent: Block;
  fn: AnyFunction;
  errors: unknown[];
  concurrent?: boolean;
  failing?: boolean;
}

interface CircusState {
  currentDescribeBlock: Block;
  currentlyRunningTest?: Entry | null;
  /** From Jest 28.1, which no longer starts a concurrent test as soon as it is defined. */
  maxConcurrency?: number;
}

function circusState(): CircusState | undefined {
  const key = Object.getOwnPropertySymbols(root).find(
    ({ description }) => description === 'JEST_STATE_SYMBOL',
  );
  return key && (Reflect.get(root, key) as CircusState);
}

const fromExpect = (name: 'testPath' | 'currentTestName'): string | undefined =>
  memberOf(memberOf(Reflect.get(root, Symbol.for('$$jest-matchers-object')), 'state'), name) as
    string | undefined;

/** The root block's name is Jest's own. */
const namesOf = ({ name, parent }: Block | Entry): string[] => (parent ? [...namesOf(parent), name] : []);

const testOf = (entry: Entry): Test => ({
  identity: entry,
  name: joinNames(namesOf(entry)),
  file: fromExpect('testPath'),
  // One that has timed out may never settle.
  isOver: () => entry.concurrent === true && entry.errors.length > 0,
});

/** Under another runner, it has no name. */
export function currentJestTest(): Test {
  const entry = circusState()?.currentlyRunningTest;
  if (entry) return testOf(entry);
  const name = fromExpect('currentTestName') ?? '';
  return { identity: {}, name, file: fromExpect('testPath'), isOver: () => true };
}

const notChecked = (which: string): string =>
  `failOnLeaks does not check a concurrent test ${which}. Run it without .concurrent to have it checked.`;

const entriesIn = ({ children }: Block): Entry[] =>
  children.flatMap((child) => ('children' in child ? entriesIn(child) : child));

/** No hook runs for a concurrent test, so the check goes around its function. */
function checkConcurrent(entry: Entry, checks: TestChecks): void {
  const { fn } = entry;
  if (fn.length > 0 || entry.failing) return checks.warn(notChecked('that takes `done` or is to fail'));
  entry.fn = async function () {
    const running = checks.begin(testOf(entry));
    try {
      const result = await Reflect.apply(fn, this, []);
      await running.end();
      return result;
    } finally {
      // The test's own error comes first.
      await running.end().catch(() => {});
    }
  };
}

function warnOfConcurrent(checks: TestChecks): void {
  for (const define of [memberOf(root, 'test'), memberOf(root, 'it')].filter(isObject)) {
    let concurrent: unknown = Object.getOwnPropertyDescriptor(define, 'concurrent')?.value;
    if (!concurrent) continue;
    Object.defineProperty(define, 'concurrent', {
      get() {
        checks.warn(notChecked('under this version of Jest'));
        return concurrent;
      },
      set: (value: unknown) => void (concurrent = value),
    });
  }
}

/** It runs a block's `afterEach` hooks in the order of their definition, so ours is moved when all are defined. */
function prepareCircus(state: CircusState, addAfterEach: () => void, checks: TestChecks): void {
  const { currentDescribeBlock: block, maxConcurrency } = state;
  const { hooks } = block;
  const count = hooks.length;
  addAfterEach();
  const own = hooks[count];
  if (!own) return;
  const beforeAll = (): void => {
    hooks.push(...hooks.splice(hooks.indexOf(own), 1));
    for (const entry of entriesIn(block)) if (entry.concurrent) checkConcurrent(entry, checks);
  };
  hooks.push({ ...own, type: 'beforeAll', fn: beforeAll });
  if (maxConcurrency === undefined) warnOfConcurrent(checks);
}

interface Jasmine {
  getEnv?(): { topSuite(): { afterFns?: unknown[] } };
}

/** It runs them in the opposite order, so a hook from before ours would come after it. */
function prepareJasmine(hooks: unknown[], addAfterEach: () => void, checks: TestChecks): void {
  const count = hooks.length;
  addAfterEach();
  if (hooks.length > count) hooks.push(hooks.shift());
  warnOfConcurrent(checks);
}

/** Calls `addAfterEach`, under any runner. Under Jest, that hook will run last. */
export function prepareJest(addAfterEach: () => void, checks: TestChecks): void {
  const state = circusState();
  if (state) return prepareCircus(state, addAfterEach, checks);
  const hooks = (memberOf(root, 'jasmine') as Jasmine | undefined)?.getEnv?.().topSuite().afterFns;
  if (hooks) prepareJasmine(hooks, addAfterEach, checks);
  else addAfterEach();
}
