// A check may ask for a longer `settle`, which the command has no flag for. So the command follows that advice itself.
import type { Result } from './cycle.js';

/** In ms. It is waited for at least twice. */
const LONGEST_SETTLE = 10_000;
const MARGIN = 200;

/** As in "check with settle: 3200" and "a settle of more than 5000 ms". */
const ASKS_FOR_SETTLE = /\bsettle(?::| of more than) (\d+)(?: ms)?/;

const waitsIn = (texts: string[]): number[] =>
  texts.map((text) => Number(ASKS_FOR_SETTLE.exec(text)?.[1] ?? 0)).filter(Boolean);

/** The wait with which to check again, if one was asked for. */
export function longerSettleFor({ leaks, warnings }: Result): number | undefined {
  const advice = leaks.flatMap(({ report }) => report.parts.flatMap((part) => part.advice));
  const waits = [
    // Advice names only the longest timeout, and a shorter one may be what cleans up.
    ...waitsIn(advice).map((wait) => Math.min(wait, LONGEST_SETTLE)),
    ...waitsIn(warnings)
      .filter((wait) => wait <= LONGEST_SETTLE)
      .map((wait) => wait + MARGIN),
  ];
  return waits.length > 0 ? Math.max(...waits) : undefined;
}

const reworded = (text: string): string =>
  text
    .replace(ASKS_FOR_SETTLE, '$& in eventador/playwright')
    .replace("Check with kinds: 'all'", 'Check with --kinds all');

/** Where advice still names an option, it says where that option is. */
export function inCommandWords(result: Result): Result {
  const leaks = result.leaks.map(({ report, excerpt }) => {
    const parts = report.parts.map((part) => ({ ...part, advice: part.advice.map(reworded) }));
    return { report: { ...report, parts }, excerpt };
  });
  return { ...result, leaks, warnings: result.warnings.map(reworded) };
}
