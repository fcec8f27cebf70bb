import { Map, WeakMap } from '../../../core/support/builtins.js';
import { span } from '../dom.js';
import { counted } from '../text.js';
import { NOTHING, type Item, type Level } from './item.js';
import { Line } from './line.js';

/** More rows than this at a time are of no use to a reader, and would slow the page. */
const PAGE = 100;

/** The lines of one level, and of those that are open below them. */
export class Branch {
  #lines = new Map<string, Line>();
  readonly #below = new WeakMap<Line, Branch>();
  #more: Line | undefined;
  #limit = PAGE;
  /** The reader has just opened it or asked for more, and so expects new lines. */
  #isAskedFor = true;
  readonly #depth: number;

  constructor(depth = 1) {
    this.#depth = depth;
  }

  /**
   * Draws a level, and gives all its lines in order.
   * @param isSteady no line may move: those that have gone keep their place, and new ones can only come last.
   */
  draw(level: Level, isSteady: boolean): Line[] {
    const mayGrow = !isSteady || this.#isAskedFor || this.#depth === 1;
    this.#isAskedFor = false;
    const before = this.#lines;
    this.#lines = new Map();
    let present = 0;
    for (const key of this.#keysToDraw(level, isSteady ? before : new Map(), mayGrow)) {
      const index = level.keys.indexOf(key);
      const item = index < 0 ? undefined : level.itemAt(index);
      const kept = item || isSteady ? before.get(key) : undefined;
      const line = kept ?? (item && new Line(item, this.#depth));
      if (index >= 0) present++;
      line?.draw(item);
      if (line) this.#lines.set(key, line);
    }
    this.#drawMore(level.keys.length - present, isSteady, mayGrow);
    const lines = [...this.#lines.values()].flatMap((line) => [line, ...this.#drawBelow(line, isSteady)]);
    return this.#more ? [...lines, this.#more] : lines;
  }

  #keysToDraw(level: Level, staying: Map<string, Line>, mayGrow: boolean): string[] {
    const fresh = mayGrow ? level.keys.slice(0, this.#limit).filter((key) => !staying.has(key)) : [];
    return [...staying.keys(), ...fresh].slice(0, this.#limit);
  }

  #drawBelow(line: Line, isSteady: boolean): Line[] {
    if (!line.isOpen || !line.item.children) {
      this.#below.delete(line);
      return [];
    }
    const branch = this.#below.get(line) ?? new Branch(this.#depth + 1);
    this.#below.set(line, branch);
    return branch.draw(line.isGone ? NOTHING : line.item.children(), isSteady);
  }

  #drawMore(count: number, isSteady: boolean, mayGrow: boolean): void {
    const item = count > 0 ? this.#moreItem(count) : undefined;
    if (item && mayGrow) this.#more ??= new Line(item, this.#depth);
    if (!item && !isSteady) this.#more = undefined;
    this.#more?.draw(item);
  }

  #moreItem(count: number): Item {
    const run = (): void => {
      this.#limit += PAGE;
      this.#isAskedFor = true;
      this.#more = undefined;
    };
    return {
      look: 'more',
      content: [span('note', `${counted(count, 'more row')}. Filter to find them.`)],
      actions: [{ name: 'Show more', run }],
    };
  }
}
