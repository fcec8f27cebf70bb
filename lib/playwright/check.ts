// One check for growth, from the start of the tracking to its reports.
import { conclude } from '../inspect/leaks/growth/conclude.js';
import { measure } from '../inspect/leaks/growth/measure.js';
import type { Plan } from '../inspect/leaks/growth/plan.js';
import { HEAP_KIND, namesIn } from '../inspect/leaks/kinds/index.js';
import type { Report } from '../inspect/leaks/report/finding.js';
import { withoutIgnored } from '../inspect/leaks/report/ignore.js';
import { causesFirst } from '../inspect/leaks/report/message.js';
import { namesWithoutHeap } from '../inspect/leaks/without-heap.js';
import { sampleOf, type Sample } from './devtools.js';
import { HeapCheck } from './held/heap-check.js';
import { trackedFor } from './load.js';
import type { BrowserContext, Page } from './page.js';
import { TrackedPages } from './tracked-pages.js';

export interface CheckOptions {
  /** The function that the user has called, for errors. */
  feature: string;
  /** Gets each warning once, without "Eventador: ". */
  warn(message: string): void;
  /** Whether to take a sample after every run, even where nothing grows. Each costs a garbage collection. */
  samplesEachRun?: boolean;
}

export interface Outcome {
  reports: Report[];
  /** Chromium's own counts: before the runs, and then after each, for as long as they were taken. */
  samples: Sample[];
}

/** Takes samples for as long as each has more nodes than the one before. */
function createSampler(
  pages: TrackedPages,
  isForEachRun: boolean,
): { samples: Sample[]; take(): Promise<void>; hasGrown(): boolean } {
  const samples: Sample[] = [];
  const hasGrown = (): boolean =>
    samples.every(({ nodes }, index) => nodes > (samples[index - 1]?.nodes ?? 0));
  return {
    samples,
    hasGrown: () => samples.length > 1 && hasGrown(),
    async take() {
      const renderers = isForEachRun || hasGrown() ? await pages.renderers() : [];
      if (renderers.length > 0) samples.push(await sampleOf(renderers));
    },
  };
}

function nodesWarning(perRun: number, plan: Plan): string {
  const remedy =
    plan.kinds === 'all'
      ? 'A heap snapshot in the developer tools may show what holds them.'
      : "Check with kinds: 'all'.";
  return `the browser's count of nodes grew with each run, by about ${Math.round(perRun)}, and no finding accounts for that. ${remedy}`;
}

/** A finding whose size has not been measured may keep any number of nodes. */
const accountsForNodes = ({ finding: { keeps } }: Report): boolean => keeps === undefined || keeps.nodes > 0;

async function carryOut(
  plan: Plan,
  pages: TrackedPages,
  heapCheck: HeapCheck,
  options: CheckOptions,
): Promise<Outcome> {
  const isChromium = (await pages.renderers()).length > 0;
  const kinds =
    isChromium || pages.pages.length === 0 ? namesIn(plan.kinds) : namesWithoutHeap(plan.kinds, pages.warn);
  await pages.start(trackedFor(kinds));
  const looksAtHeap = kinds.includes(HEAP_KIND);

  const sampler = createSampler(pages, options.samplesEachRun === true);
  let nodesPerRun = 0;
  const measured = await measure(plan, pages, {
    async beforeRuns() {
      if (looksAtHeap) await heapCheck.begin();
      await sampler.take();
    },
    afterRun: () => sampler.take(),
    async afterRuns() {
      if (!sampler.hasGrown()) return;
      // Late clean-ups have had their time by now.
      const { nodes } = await sampleOf(await pages.renderers());
      nodesPerRun = (nodes - (sampler.samples[0] as Sample).nodes) / plan.runs;
    },
  });
  const ofKinds = (await conclude(measured, pages)).filter(
    ({ finding }) => finding.kind !== 'timer' || kinds.includes('timer'),
  );
  const reports = looksAtHeap ? await heapCheck.conclude(causesFirst(ofKinds)) : ofKinds;
  const isUnexplained = !heapCheck.haveNodesLevelled && !reports.some(accountsForNodes);
  if (nodesPerRun >= 1 && isUnexplained) pages.warn(nodesWarning(nodesPerRun, plan));
  return { reports: withoutIgnored(reports, plan.ignore), samples: sampler.samples };
}

/** Rejects when a page crashes, since its calls may then never be answered. */
function untilCrash<T>(work: Promise<T>, pages: Page[], feature: string): Promise<T> {
  const crashed = (): Error =>
    new Error(`Eventador: the page crashed during ${feature}, perhaps for lack of memory.`);
  let onCrash = (): void => {};
  return new Promise<T>((resolve, reject) => {
    onCrash = () => reject(crashed());
    for (const page of pages) page.on('crash', onCrash);
    work.then(resolve, (error: unknown) =>
      reject(/(Target|Page) crashed/.test(String(error)) ? crashed() : error),
    );
  }).finally(() => {
    for (const page of pages) page.off('crash', onCrash);
  });
}

export async function runCheck(
  target: Page | BrowserContext,
  plan: Plan,
  options: CheckOptions,
): Promise<Outcome> {
  const warned = new Set<string>();
  const pages = new TrackedPages(target, options.feature, (message) => {
    if (!warned.has(message)) options.warn(message);
    warned.add(message);
  });
  const heapCheck = new HeapCheck(pages, plan);
  const work = carryOut(plan, pages, heapCheck, options)
    .catch((error: unknown) => {
      // Playwright's error for a closed page names only the call that happened to meet it.
      const isClosed = pages.pages.length === 0 && /closed/.test(String(error));
      throw isClosed
        ? new Error(`Eventador: the page was closed during ${options.feature}.`, { cause: error })
        : error;
    })
    .finally(() => heapCheck.stop().then(() => pages.stop()));
  return untilCrash(work, pages.pages, options.feature);
}
