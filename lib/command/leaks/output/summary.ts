// What a whole run has found, and the words that the terminal and the HTML report share.
import { groupBy, type Group } from '../../../inspect/group-by.js';
import { counted, timesPerRun, type Voice } from '../../../inspect/leaks/report/message.js';
import { placeOf, type Cause } from '../causes.js';
import { isChecked, type Leak, type Result } from '../cycle.js';

export interface Summary {
  url: string;
  runs: number;
  results: Result[];
  /** Those that no baseline accepts. */
  newCauses: Cause[];
  /** Those that one does. */
  known: Set<Leak>;
}

export const VOICE: Voice = {
  howOften: timesPerRun,
  howToIgnore: (entry) => `pass --ignore ${/^[\w@./:-]+$/.test(entry) ? entry : JSON.stringify(entry)}`,
};

/** Causes that differ only in their type are one leak to the reader. */
export const byPlace = (causes: Cause[]): Group<Cause>[] =>
  groupBy(causes, ({ leaks: [{ report }] }) => `${report.noun} ${placeOf(report.finding)}`);

/** The first sentence of a report. */
export function answerOf({ results, newCauses, known }: Summary): string {
  const checked = results.filter(isChecked).length;
  const others = (['failed', 'skipped'] as const).flatMap((status) => {
    const { length } = results.filter((result) => result.status === status);
    return length > 0 ? `${length} ${status}` : [];
  });
  const rest = others.length > 0 ? ` (${others.join(', ')})` : '';
  if (checked === 0) return `No cycle could be checked${rest}`;
  const noun = known.size > 0 ? 'new leak' : 'leak';
  if (newCauses.length === 0) return `No ${noun} in ${counted(checked, 'cycle')}${rest}`;
  const leaking = new Set(newCauses.flatMap(({ cycles }) => cycles)).size;
  return `${counted(byPlace(newCauses).length, noun)} in ${leaking} of ${counted(checked, 'cycle')}${rest}`;
}
