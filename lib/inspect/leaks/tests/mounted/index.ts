// Most of what tests leave behind is no fault of the code under test: they never unmount it, so its clean-up never runs.
import { Map } from '../../../../core/support/builtins.js';
import { groupBy } from '../../../group-by.js';
import type { Report } from '../../report/finding.js';
import type { Traced } from '../../report/leftover.js';
import type { Answer, Question } from './framework.js';
import { watchReact } from './react.js';
import { watchVue } from './vue.js';

function explained(report: Report, answer: Answer | undefined): Report {
  const { missed, ...finding } = report.finding;
  // A removal that missed it shows that a clean-up has run. That of a timer may have been meant for any other.
  if (!answer || (missed && missed.reason !== 'id')) return report;
  const parts = report.parts.map((part) =>
    answer.isSure
      ? { ...part, advice: answer.advice, library: undefined }
      : { ...part, advice: [...answer.advice, ...part.advice] },
  );
  return { ...report, parts, ...(answer.isSure && { finding: { ...finding, neverUnmounted: true } }) };
}

/** The components of React and Vue, through one check. */
export class Components {
  readonly #watches = [watchReact(), watchVue()];
  readonly #questions = new Map<number, (Question | undefined)[]>();

  noteCreation(id: number): void {
    this.#questions.set(
      id,
      this.#watches.map((watch) => watch.noteCreation()),
    );
  }

  /** Reports apart on what a component that is still mounted has made, and with advice of its own. */
  async reportsOn(
    left: Traced[],
    heldBy: (one: Traced) => object | undefined,
    report: (some: Traced[]) => Promise<Report[]>,
  ): Promise<Report[]> {
    const answered = left.map((one) => {
      const answers = this.#questions.get(one.id)?.flatMap((ask) => ask?.(one.frames, heldBy(one)) ?? []);
      return { one, answer: answers?.find(({ isSure }) => isSure) ?? answers?.[0] };
    });
    const reports: Report[] = [];
    for (const alike of groupBy(answered, ({ answer }) => answer?.advice.join())) {
      const found = await report(alike.map(({ one }) => one));
      reports.push(...found.map((one) => explained(one, alike[0].answer)));
    }
    return reports;
  }

  stop(): void {
    for (const watch of this.#watches) watch.stop();
  }
}
