// One count against the runs of a cycle.
import { rounded, sizeText } from '../../../inspect/leaks/report/message.js';
import type { Sample } from '../../../playwright/devtools.js';
import { markup, type Markup } from './markup.js';

interface Series {
  title: string;
  key: keyof Sample;
  text(value: number): string;
  /** The least range that the height stands for, so that noise does not look like a steep rise. */
  leastRange: number;
}

const countText = (count: number): string => rounded(count).toLocaleString('en');

const SERIES: Series[] = [
  { title: 'Nodes', key: 'nodes', text: countText, leastRange: 5 },
  { title: 'Listeners', key: 'listeners', text: countText, leastRange: 5 },
  { title: 'Heap', key: 'heapBytes', text: sizeText, leastRange: 1e6 },
];

const [LEFT, RIGHT, TOP, BOTTOM] = [8, 232, 8, 64];

function plot({ title, key, text, leastRange }: Series, samples: Sample[]): Markup {
  const values = samples.map((sample) => sample[key]);
  const [first = 0, last = 0, runs] = [values[0], values.at(-1), values.length - 1];
  const lowest = Math.min(...values);
  const range = Math.max(Math.max(...values) - lowest, leastRange);
  const points = values.map((value, run) => ({
    x: rounded(LEFT + ((RIGHT - LEFT) * run) / runs),
    y: rounded(BOTTOM - ((BOTTOM - TOP) * (value - lowest)) / range),
    label: `${run === 0 ? 'Before the runs' : `After run ${run}`}: ${text(value)}`,
  }));
  const perRun = (last - first) / runs;
  const change = perRun === 0 ? 'level' : `${perRun > 0 ? '+' : '−'}${text(Math.abs(perRun))} per run`;
  return markup`<figure>
<figcaption><b>${title}</b> <span>${change}</span></figcaption>
<svg viewBox="0 0 240 88" role="img" aria-label="${title}: ${values.map(text).join(', ')}">
<path d="M${LEFT} ${BOTTOM + 6}H${RIGHT}"/>
<polyline points="${points.map(({ x, y }) => `${x},${y} `)}"/>
${points.map(({ x, y, label }) => markup`<circle cx="${x}" cy="${y}" r="3"><title>${label}</title></circle>`)}
<text x="${LEFT}" y="84">before: ${text(first)}</text>
<text x="${RIGHT}" y="84" text-anchor="end">run ${runs}: ${text(last)}</text>
</svg>
</figure>`;
}

export const plots = (samples: Sample[]): Markup | false =>
  samples.length > 1 && markup`<div class="plots">${SERIES.map((series) => plot(series, samples))}</div>`;
