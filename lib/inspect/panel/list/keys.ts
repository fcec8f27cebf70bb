// The keys of the list: https://www.w3.org/WAI/ARIA/apg/patterns/treeview/, with Right going on to a row's buttons.
import { Map, Math } from '../../../core/support/builtins.js';
import type { Line } from './line.js';

const LINES_A_PAGE = 10;

export interface Place {
  lines: Line[];
  line: Line;
  /** The line's own element, or one of its buttons. */
  part: HTMLElement;
}

/** Where the focus goes, or that the line opens or closes. */
export type Move = HTMLElement | 'toggle' | undefined;

const by =
  (distance: number) =>
  ({ lines, line }: Place): Move =>
    lines[Math.max(0, Math.min(lines.length - 1, lines.indexOf(line) + distance))]?.element;

function right({ line, part }: Place): Move {
  if (part === line.element && line.canOpen && !line.isOpen) return 'toggle';
  return line.buttons[line.buttons.indexOf(part) + 1] ?? part;
}

function left({ lines, line, part }: Place): Move {
  if (part !== line.element) return line.buttons[line.buttons.indexOf(part) - 1] ?? line.element;
  if (line.canOpen && line.isOpen) return 'toggle';
  const above = lines.slice(0, lines.indexOf(line)).reverse();
  return (above.find(({ depth }) => depth < line.depth) ?? line).element;
}

/** On a button the key is the button's. */
const toggle = ({ line, part }: Place): Move => (part === line.element ? 'toggle' : undefined);

export const MOVES = new Map<string, (place: Place) => Move>([
  ['ArrowDown', by(1)],
  ['ArrowUp', by(-1)],
  ['PageDown', by(LINES_A_PAGE)],
  ['PageUp', by(-LINES_A_PAGE)],
  ['End', by(Infinity)],
  ['Home', by(-Infinity)],
  ['ArrowRight', right],
  ['ArrowLeft', left],
  ['Enter', toggle],
  [' ', toggle],
]);
