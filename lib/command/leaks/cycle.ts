// What the command checks, and what comes of it.
import type { Report } from '../../inspect/leaks/report/finding.js';
import type { Excerpt } from '../../inspect/source/excerpt.js';
import type { Sample } from '../../playwright/devtools.js';
import type { Visit } from './visit.js';

export interface Cycle {
  name: string;
  /** Why it will not be run, if that is known beforehand. */
  refusal?: string;
  /** How many other links or controls it stands for. */
  alike?: number;
  /** Readies a fresh page, and gives the function that does one run there. Either may throw a `Skip`. */
  prepare(visit: Visit): Promise<() => Promise<void>>;
}

/** Its message is the reason why a cycle cannot be repeated, or must not be. */
export class Skip extends Error {}

export interface Leak {
  report: Report;
  /** The source around its site. */
  excerpt: Excerpt | undefined;
}

export interface Result {
  name: string;
  status: 'clean' | 'leaks' | 'skipped' | 'failed';
  reason?: string;
  leaks: Leak[];
  samples: Sample[];
  warnings: string[];
}

export const isChecked = ({ status }: Result): boolean => status === 'clean' || status === 'leaks';

export function codeOfLeak({ report, excerpt }: Leak): string | undefined {
  return excerpt?.lines[(report.finding.site?.line ?? 0) - excerpt.firstLine];
}
