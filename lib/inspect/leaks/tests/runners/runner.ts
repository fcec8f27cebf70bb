// What the code for a test runner and the check know of each other.

/** A runner's `beforeEach` or `afterEach`. */
export type Hook = (callback: () => Promise<void> | undefined) => unknown;

export interface Test {
  /** The same object for each attempt of one test. */
  identity: object;
  /** With the names of the suites around it. */
  name: string;
  file: string | undefined;
  /** Whether the runner has finished with it. A hook that throws can keep the runner from ours. */
  isOver(): boolean;
  isSubtestOf?(other: Test): boolean;
}

/** Only the first call of either function counts. */
export interface RunningTest {
  /** Rejects if the test has failed the check. */
  end(): Promise<void>;
  /** Ends it without a check. */
  drop(): void;
}

export interface TestChecks {
  begin(test: Test): RunningTest;
  /** What is made until the returned function is called belongs to no test. */
  pause(): () => void;
  warn(message: string): void;
}

export const joinNames = (names: string[]): string => names.filter((name) => name).join(' > ');
