// `eventador leaks <url>`.
import type { Browser } from 'playwright-core';
import type { KnownLeak } from '../../inspect/leaks/baseline.js';
import { KIND_NAMES, namesIn } from '../../inspect/leaks/kinds/index.js';
import { counted, rounded } from '../../inspect/leaks/report/message.js';
import { openBaseline, type Baseline } from '../baseline.js';
import { CommandError, EXIT } from '../error.js';
import { writeWhole } from '../files.js';
import { printNote, printResult, startNote } from '../terminal.js';
import { withBrowser } from './browser.js';
import { causesIn, entryOf } from './causes.js';
import { checkCycle } from './check-cycle.js';
import { isChecked, type Cycle, type Result } from './cycle.js';
import { findCycles } from './found/index.js';
import { htmlReport } from './output/html.js';
import { jsonReport } from './output/json.js';
import { textReport } from './output/text.js';
import { loadScenario } from './scenario.js';
import { readSettings, type Settings } from './settings.js';
import { withVisit } from './visit.js';

const WRITE_SCENARIO = 'write your own cycles for --scenario FILE';

const titleOf = ({ name, alike }: Cycle): string => (alike ? `${name}, for ${alike + 1} alike` : name);

/** The page is loaded for a scenario too, so that one that does not load is one error, and not one for each cycle. */
const cyclesOf = (browser: Browser, settings: Settings, scenario: Cycle[] | undefined): Promise<Cycle[]> =>
  withVisit(browser, settings, async (visit) => scenario ?? findCycles(visit));

function list(cycles: Cycle[], { url }: Settings): number {
  const wouldRun = cycles.filter(({ refusal }) => !refusal);
  printResult(...wouldRun.map(titleOf));
  printNote(...cycles.flatMap(({ name, refusal }) => (refusal ? `Skipped ${name}: ${refusal}.` : [])));
  if (wouldRun.length === 0) throw new CommandError(`no cycle was found at ${url}; ${WRITE_SCENARIO}.`);
  return EXIT.clean;
}

async function checkAll(
  browser: Browser,
  settings: Settings,
  cycles: Cycle[],
  interruption: AbortSignal,
): Promise<Result[]> {
  const results: Result[] = [];
  if (cycles.length > 0) printNote(`Checking ${counted(cycles.length, 'cycle')} at ${settings.url}`);
  for (const cycle of cycles) {
    startNote(`[${results.length + 1}/${cycles.length}] ${titleOf(cycle)} … `);
    const onWait = (time: number): void =>
      startNote(`again, waiting ${rounded(time / 1000)} s for timeouts … `);
    const result = await checkCycle(browser, settings, cycle, onWait);
    interruption.throwIfAborted();
    printNote(result.status);
    results.push(result);
  }
  if (cycles.length > 0) printNote('');
  return results;
}

/** An entry of a kind that --kinds left out may well still leak. */
function coveredBy({ kinds }: Settings): (entry: KnownLeak) => boolean {
  const askedAs = (kind: string) => KIND_NAMES.find((name) => name === kind) ?? 'listener';
  return ({ kind }) => namesIn(kinds).includes(askedAs(kind));
}

function report(results: Result[], settings: Settings, baseline: Baseline): number {
  const { url, runs, json, html, scenario } = settings;
  const isComplete = results.some(isChecked) && results.every(({ status }) => status !== 'failed');
  const causes = causesIn(results);
  const { isKnown, lines, isUpdateRefused } = baseline.judge(
    causes.map(entryOf),
    isComplete,
    coveredBy(settings),
  );
  const newCauses = causes.filter((_cause, index) => !isKnown[index]);
  const known = new Set(causes.flatMap(({ leaks }, index) => (isKnown[index] ? leaks : [])));
  const summary = { url, runs, results, newCauses, known };

  // First, so that the result is not lost if a file cannot be written after all.
  if (results.length > 0) printResult(...textReport(summary, lines));
  if (json) writeWhole(json, jsonReport(summary));
  if (html) writeWhole(html, htmlReport(summary));
  if (!scenario && results.every(({ status }) => status === 'skipped'))
    throw new CommandError(
      `no cycle could be checked, as ${url} has no link or control to repeat; ${WRITE_SCENARIO}.`,
    );
  if (newCauses.length > 0 && !isUpdateRefused) return EXIT.leaks;
  return isComplete ? EXIT.clean : EXIT.notChecked;
}

export async function runLeaks(args: string[]): Promise<number> {
  const settings = readSettings(args);
  const baseline = openBaseline(settings);
  const scenario = settings.scenario ? await loadScenario(settings.scenario, settings.timeout) : undefined;
  if (scenario && settings.skip.length > 0) printNote('eventador: --skip has no effect on a scenario.');
  if (settings.list)
    return list(
      scenario ?? (await withBrowser(settings, (browser) => cyclesOf(browser, settings, scenario))),
      settings,
    );
  const results = await withBrowser(settings, async (browser, interruption) =>
    checkAll(browser, settings, await cyclesOf(browser, settings, scenario), interruption),
  );
  return report(results, settings, baseline);
}
