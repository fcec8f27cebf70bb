import { Math } from '../../core/support/builtins.js';
import { svg } from './dom.js';

const SAMPLES = 60;
const WIDTH = 96;
const HEIGHT = 20;
const MARGIN = 2;

/** A small line of the last counts, with the newest at the right. */
export function createChart(): { element: SVGElement; add(count: number): void } {
  const area = svg('polygon');
  const line = svg('polyline');
  const viewBox = `0 0 ${WIDTH} ${HEIGHT}`;
  const element = svg(
    'svg',
    { class: 'chart', role: 'img', viewBox, preserveAspectRatio: 'none' },
    area,
    line,
  );
  let counts: number[] = [];

  function add(count: number): void {
    counts = [...counts, count].slice(-SAMPLES);
    const step = WIDTH / Math.max(1, counts.length - 1);
    const [least, most] = [Math.min(...counts), Math.max(...counts)];
    // The scale spans only what has been seen, so that ten more among thousands still show.
    const heightOf = (value: number): number =>
      MARGIN + ((most - value) / (most - least || 1)) * (HEIGHT - 2 * MARGIN);
    const points = counts.map(
      (value, index) => `${step * index},${most > least ? heightOf(value) : HEIGHT / 2}`,
    );
    line.setAttribute('points', points.join(' '));
    area.setAttribute('points', `0,${HEIGHT} ${points.join(' ')} ${step * (counts.length - 1)},${HEIGHT}`);
    element.setAttribute('aria-label', `Listeners over time: from ${least} to ${most}`);
  }

  return { element, add };
}
