import type { Report } from '../report/finding.js';
import type { Test } from './runners/runner.js';

export interface Result {
  reports: Report[];
  /** How many other tests ran at the same time, any of which may have left these. */
  alongside: number;
}

/** Where the results of tests go: into their failures, or to `eventador tests`. */
export interface Outlet {
  began(test: Test): void;
  /** Rejects to fail the test. */
  checked(test: Test, result: Result): Promise<void>;
  /** For a test that has ended without a check. */
  dropped(test: Test): void;
  warn(this: void, message: string): void;
}
