// The steps of the kind 'held': a snapshot before the runs and one after them and, where something has grown, more
// runs and a third.
import { groupBy } from '../../inspect/group-by.js';
import { runOnce } from '../../inspect/leaks/growth/measure.js';
import type { Plan } from '../../inspect/leaks/growth/plan.js';
import { Tier, type Report } from '../../inspect/leaks/report/finding.js';
import type { Leftover } from '../../inspect/leaks/report/leftover.js';
import { placeOf } from '../../inspect/leaks/report/trace.js';
import { scriptFrames } from '../../inspect/source/frames.js';
import { waitRealTime } from '../../inspect/source/platform.js';
import { mainFrame, type Site, type Frame } from '../../inspect/source/site.js';
import { NO_FILE } from '../../inspect/source/stack.js';
import { collectIn, distinct, sampleOf, type Renderer } from '../devtools.js';
import { ask } from '../frames.js';
import type { TrackedPages } from '../tracked-pages.js';
import { Growth } from './growth.js';
import type { ScriptPlace } from './heap.js';
import {
  findSuspects,
  judgeHeap,
  sizeOf,
  type Evidence,
  type GrowingContainer,
  type Known,
  type Verdict,
} from './judge.js';
import { LiveHeap, type RemoteWatch } from './live-heap.js';
import { reportsWithHeap, type Held, type Weigh } from './reports.js';
import type { Summary } from './summary.js';

/** How many times `runs` a suspect is run to, so that a cache with a limit can fill up. */
const LONG_RUN = 4;

/** How many frames from the user's line on make one caller differ from another. */
const CALLERS = 3;

/** The variable that holds a container is looked for in these many frames of the stack that added to it. */
const NEAREST_FRAMES = 8;

/** A container under watch, and its sizes before the further runs and before the last of them. */
interface Followed {
  id: number;
  watch: RemoteWatch;
  sizes: number[];
}

/** The check of one renderer's heap. */
interface Subject {
  renderer: Renderer;
  live: LiveHeap;
  start: Summary;
  midway?: Summary;
  /** Its last snapshot, while that may be the one to judge by. */
  growth?: Growth | undefined;
  followed: Followed[];
}

export class HeapCheck {
  /** The cycle has been run on, and the browser's count of nodes did not grow in its last run. */
  haveNodesLevelled = false;
  readonly #pages: TrackedPages;
  readonly #plan: Plan;
  readonly #heaps: LiveHeap[] = [];
  #subjects: Subject[] = [];

  constructor(pages: TrackedPages, plan: Plan) {
    this.#pages = pages;
    this.#plan = plan;
  }

  async #snapshot(live: LiveHeap, start?: Summary): Promise<Growth> {
    const pages = this.#pages;
    await collectIn(await pages.renderers());
    await pages.everywhere((frame) => ask(frame, 'mark', pages.job, pages.idOffsetOf(frame)));
    const heap = await live.snapshot().finally(() => pages.everywhere((frame) => ask(frame, 'unmark')));
    const growth = new Growth(heap, start);
    if (growth.graph.marks.windows.length > 0) return growth;
    throw new Error(
      "Eventador: the heap snapshot is in an unknown format (it lacks the page's window), so nothing can be said of it.",
    );
  }

  /** Takes the snapshots from before the runs. */
  async begin(): Promise<void> {
    for (const renderer of distinct(await this.#pages.renderers())) {
      if (!(await ask(renderer.frame, 'hasTracker', this.#pages.job))) continue;
      const live = new LiveHeap(renderer.session);
      this.#heaps.push(live);
      this.#subjects.push({ renderer, live, start: (await this.#snapshot(live)).summary, followed: [] });
    }
  }

  /** A frame or a popup that has been closed has taken its heap with it. */
  #openSubjects(): Subject[] {
    this.#subjects = this.#subjects.filter(
      ({ renderer: { frame, page } }) => !frame.isDetached() && !page.isClosed(),
    );
    return this.#subjects;
  }

  /** @param others the reports of the other kinds, causes first. Gives one report for each cause, of any kind. */
  async conclude(others: Report[]): Promise<Report[]> {
    const known = new Map(others.map((report) => [report, knownAs(report)]));
    const hasSuspects = await this.#lookForSuspects([...known.values()]);
    const allRuns = this.#plan.runs * (hasSuspects ? LONG_RUN : 1);
    if (hasSuspects) await this.#runOn(allRuns, known);

    const growthOf = new Map<Verdict, Growth | undefined>();
    const held: Held[] = [];
    const unjudged = new Set(known.values());
    for (const subject of this.#openSubjects()) {
      const containers = await stillGrowing(subject.followed, allRuns - this.#plan.runs);
      const growth = subject.growth ?? (await this.#snapshot(subject.live, subject.start));
      const inThisHeap = [...known.values()].filter(({ ids }) =>
        ids.some((id) => growth.graph.marks.holds.has(id)),
      );
      const fullContainerIds = subject.followed
        .map(({ id }) => id)
        .filter((id) => !containers.some((one) => one.id === id));
      const evidence = {
        known: inThisHeap,
        containers,
        fullContainerIds,
        midway: hasSuspects ? subject.midway : undefined,
      };
      const frameAt = locatorIn(subject);
      for (const verdict of await judgeHeap(growth, {
        ...evidence,
        runs: this.#plan.runs,
        allRuns,
        frameAt,
      })) {
        growthOf.set(verdict, growth);
        if (!verdict.known) held.push(...(await this.#linesOf(verdict, subject)));
      }
      for (const one of inThisHeap) unjudged.delete(one);
    }
    // These are in frames of other processes that the runs have made, of whose heaps there is no earlier snapshot.
    for (const one of unjudged)
      growthOf.set(
        { known: one, type: '', perRun: 0, heldBy: undefined, written: undefined, kept: new Set() },
        undefined,
      );

    const weigh: Weigh = (verdicts) => {
      const sizes = groupBy(verdicts, (verdict) => growthOf.get(verdict)).map((same) =>
        sizeOf(same, growthOf.get(same[0])),
      );
      const perRun = (field: 'bytes' | 'nodes'): number =>
        sizes.reduce((sum, size) => sum + size[field], 0) / allRuns;
      return { bytes: perRun('bytes'), nodes: perRun('nodes') };
    };
    return reportsWithHeap(known, [...growthOf.keys()], held, weigh, allRuns);
  }

  async #lookForSuspects(known: Known[]): Promise<boolean> {
    let hasSuspects = false;
    for (const subject of this.#openSubjects()) {
      const growth = await this.#snapshot(subject.live, subject.start);
      const { containerIds, hasPiles } = findSuspects(growth, known, this.#plan.runs);
      for (const id of containerIds) {
        const watch = await subject.live.watch(id);
        if (watch) subject.followed.push({ id, watch, sizes: [await watch('size')] });
      }
      hasSuspects ||= hasPiles || subject.followed.length > 0;
      Object.assign(subject, { growth, midway: growth.summary });
    }
    return hasSuspects;
  }

  /** Runs the cycle on. The first further run shows which lines add to each container. */
  async #runOn(allRuns: number, known: Map<Report, Known>): Promise<void> {
    const { cycle, runs, settle } = this.#plan;
    const forEachFollowed = (work: (one: Followed) => Promise<unknown>): Promise<unknown> =>
      Promise.all(this.#openSubjects().flatMap(({ followed }) => followed.map(work)));
    for (const subject of this.#subjects) subject.growth = undefined;
    await forEachFollowed(({ watch }) => watch('trap'));
    const nodeCounts: number[] = [];
    for (let run = runs + 1; run <= allRuns; run++) {
      await this.#pages.enter(run + 1, false);
      await runOnce(cycle);
      if (run !== runs + 1 && run < allRuns - 1) continue;
      await this.#pages.enter(run + 1, true);
      await waitRealTime(settle);
      if (run === runs + 1) await forEachFollowed(({ watch }) => watch('untrap'));
      if (run === allRuns - 1)
        await forEachFollowed(async ({ watch, sizes }) => sizes.push(await watch('size')));
      if (run >= allRuns - 1) nodeCounts.push((await sampleOf(await this.#pages.renderers())).nodes);
    }
    await this.#pages.assertStillSees();
    const [beforeLast = 0, last = 0] = nodeCounts;
    this.haveNodesLevelled = last <= beforeLast;

    // The other kinds have gone on leaking too, from the same lines.
    const { survivors } = await this.#pages.count();
    const lineOf = ({ kind, stack }: Leftover): string => `${kind} ${stack}`;
    for (const one of known.values()) {
      const ids = new Set(one.ids);
      const own = survivors.filter(({ id }) => ids.has(id));
      const [lines, types] = [new Set(own.map(lineOf)), new Set(own.map(({ type }) => type))];
      const isOfLeak = (left: Leftover): boolean =>
        lines.has(lineOf(left)) && (types.size > 1 || types.has(left.type));
      one.ids = [...new Set([...ids, ...survivors.filter(isOfLeak).map(({ id }) => id)])];
    }
  }

  /** One for each stack that has added to a container for good, or else one for the whole verdict. */
  async #linesOf(verdict: Verdict, subject: Subject): Promise<Held[]> {
    const { followed } = subject;
    const additions =
      (await followed.find(({ id }) => id === verdict.container?.id)?.watch('additions')) ?? [];
    await unminifyHolder(verdict, additions[0]?.stack, subject);
    const total = additions.reduce((sum, { count }) => sum + count, 0);
    const traced = await Promise.all(
      additions.map(async ({ stack, count }) => ({ count, frames: await this.#pages.readStack(stack) })),
    );
    const byCaller = groupBy(traced, ({ frames }) =>
      frames
        .slice(0, frames.indexOf(mainFrame(frames) as Frame) + CALLERS)
        .map(placeOf)
        .join(),
    );
    if (byCaller.length === 0) return [{ verdict, perRun: verdict.perRun, frames: [] }];
    return byCaller.map((same) => {
      const count = same.reduce((sum, one) => sum + one.count, 0);
      return { verdict, perRun: (verdict.perRun * count) / total, frames: same[0].frames };
    });
  }

  async stop(): Promise<void> {
    await Promise.all(this.#heaps.map((live) => live.release()));
  }
}

const knownAs = ({ ids, rank }: Report): Known => ({
  ids,
  wantsHolder: rank >= Tier.KeptByItsListeners,
});

/** A cache with a limit has grown less than a leak would have, or did not grow in the last run. */
async function stillGrowing(followed: Followed[], furtherRuns: number): Promise<GrowingContainer[]> {
  const all = await Promise.all(
    followed.map(async ({ id, watch, sizes: [first = 0, beforeLast = 0] }) => {
      const size = await watch('size');
      return size - first >= furtherRuns && size > beforeLast
        ? [{ id, perRun: (size - first) / furtherRuns }]
        : [];
    }),
  );
  return all.flat();
}

async function siteOf({ scriptId, line, column }: ScriptPlace, live: LiveHeap): Promise<Site> {
  return {
    file: (await live.scriptUrls()).get(scriptId) || NO_FILE,
    line: line + 1,
    column: column + 1,
    name: '',
  };
}

const locatorIn =
  ({ live, renderer }: Subject): Evidence['frameAt'] =>
  async (place) => {
    const { file, line, column } = await siteOf(place, live);
    return ask(renderer.frame, 'functionFrameAt', file, line, column);
  };

/** A way that starts at a variable gets its name in the source, from a use near the line that adds. */
async function unminifyHolder(
  verdict: Verdict,
  stack: string | undefined,
  { live, renderer }: Subject,
): Promise<void> {
  const [variable] = /^[\w$]+(?=([.[].*)? \(.* in a closure\)$)/.exec(verdict.heldBy ?? '') ?? [];
  if (!variable) return;
  const ofStack = scriptFrames(stack ?? '').map(({ site }) => site);
  const places = verdict.place ? [await siteOf(verdict.place, live)] : ofStack.slice(0, NEAREST_FRAMES);
  // Nearly every function has a variable of one letter, so its first property has to match too.
  const [next = ''] = /(?<=^[\w$])\.[\w$#]+/.exec(verdict.heldBy as string) ?? [];
  const name = await ask(renderer.frame, 'variableName', variable, next, places);
  verdict.heldBy = (name ?? variable) + verdict.heldBy?.slice(variable.length);
}
