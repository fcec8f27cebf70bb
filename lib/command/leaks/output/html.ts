// The report as one page, which has no script and loads nothing.
import { groupBy } from '../../../inspect/group-by.js';
import {
  adviceLines,
  counted,
  frameText,
  heapLines,
  rounded,
  sizeText,
  unmappedLines,
} from '../../../inspect/leaks/report/message.js';
import { isChecked, type Leak, type Result } from '../cycle.js';
import { markup, Markup } from './markup.js';
import { plots } from './plot.js';
import { STYLE } from './style.js';
import { answerOf, VOICE, type Summary } from './summary.js';

const ORDER: Result['status'][] = ['leaks', 'failed', 'clean', 'skipped'];

const statusOf = ({ status }: Result): Markup => markup`<span class="status ${status}">${status}</span>`;

const paragraphs = (texts: string[], className = ''): Markup[] =>
  [...new Set(texts)].map((text) => markup`<p class="${className}">${text}</p>`);

/** Such as "2 listeners, 1 timer, 14 kB per run". */
function growthOf({ leaks }: Result): string {
  const reports = leaks.map(({ report }) => report);
  const counts = groupBy(reports, ({ noun }) => noun).map((same) =>
    counted(rounded(same.reduce((sum, { finding }) => sum + finding.perRun, 0)), same[0].noun),
  );
  const bytes = reports.reduce((sum, { finding }) => sum + (finding.keeps?.bytes ?? 0), 0);
  return counts.length > 0
    ? `${[...counts, ...(bytes > 0 ? [sizeText(bytes)] : [])].join(', ')} per run`
    : '';
}

function sourceOf({ report, excerpt }: Leak): Markup | undefined {
  const lines = excerpt?.lines.map((text, index) => {
    const number = excerpt.firstLine + index;
    const line = markup`<i>${number}</i>${text.replaceAll('\t', '  ')}`;
    return number === report.finding.site?.line ? markup`<mark>${line}</mark>` : markup`<span>${line}</span>`;
  });
  return lines && markup`<pre>${lines}</pre>`;
}

function findingOf(leak: Leak, isKnown: boolean): Markup {
  const { report } = leak;
  const { parts, finding } = report;
  const heading = `${parts[0]?.heading ?? finding.type}${VOICE.howOften(finding.perRun)}`;
  return markup`<article>
<h3>${heading}${isKnown && markup` <span class="status">in the baseline</span>`}</h3>
${paragraphs(
  parts.flatMap(({ place }) => place.map(frameText)),
  'frame',
)}
${sourceOf(leak)}
${paragraphs(
  parts.flatMap(({ callers }) => callers.map(frameText)),
  'frame quiet',
)}
${paragraphs([...heapLines(finding), ...parts.flatMap((part) => adviceLines(report, part, VOICE))])}
${paragraphs(unmappedLines([report]), 'quiet')}
</article>`;
}

function rowOf(result: Result, index: number): Markup {
  const name = isChecked(result) ? markup`<a href="#cycle-${index}">${result.name}</a>` : result.name;
  return markup`<tr><td>${name}</td><td>${statusOf(result)}</td><td>${result.reason ?? growthOf(result)}</td></tr>\n`;
}

export function htmlReport(summary: Summary): string {
  const { url, runs, known } = summary;
  const results = ORDER.flatMap((status) => summary.results.filter((result) => result.status === status));
  const sectionOf = (result: Result, index: number): Markup | false =>
    isChecked(result) &&
    markup`<section id="cycle-${index}">
<h2>${result.name} ${statusOf(result)}</h2>
${paragraphs(result.warnings.map((warning) => `Warning: ${warning}`))}
${plots(result.samples)}
${result.leaks.map((leak) => findingOf(leak, known.has(leak)))}
</section>\n`;

  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Eventador: ${answerOf(summary)}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<main>
<h1>${answerOf(summary)}</h1>
<p>${url}</p>
<p class="quiet">Eventador ran each cycle ${runs === 1 ? 'once' : `${runs} times`} after a warm-up. The plots are
Chrome's own counts after a garbage collection. The heap of a clean page also grows a little, as its code is compiled.</p>
<section>
<table>
<tr><th>Cycle</th><th>Result</th><th>Detail</th></tr>
${results.map(rowOf)}
</table>
</section>
${results.map(sectionOf)}
</main>
</body>
</html>
`.source;
}
