// The text of a script, by offset and by line.
import { JSON, Math } from '../../core/support/builtins.js';
import type { Resource } from './download.js';
import { Failure } from './failure.js';
import { IdleCache } from './idle-cache.js';
import { read } from './read.js';
import type { Position } from './site.js';

/** What only the output of webpack, esbuild, Rolldown, Parcel or Turbopack holds. */
const BUNDLERS_CODE =
  /^\/\*{6}\/|\bwebpackChunk\w*["']?\]? ?(=|\|\|)|var __(commonJS\w*|toESM|esm\w*|defProp) =|parcelRequire\w+|globalThis\.TURBOPACK/m;

export class Script {
  #lineStarts: number[] | undefined;
  #isBundle: boolean | undefined;

  /**
   * @param file what stacks call it.
   * @param url what its links are relative to.
   * @param mapUrl the source map that its headers name.
   */
  constructor(
    readonly file: string,
    readonly text: string,
    readonly url = file,
    readonly mapUrl: Resource['mapUrl'] = undefined,
  ) {}

  /** A page with inline scripts, or what a server gives for a file that it lacks. */
  get isMarkup(): boolean {
    return /^\s*</.test(this.text);
  }

  get isBundle(): boolean {
    return (this.#isBundle ??= BUNDLERS_CODE.test(this.text));
  }

  get lineCount(): number {
    return this.#starts.length;
  }

  get #starts(): number[] {
    if (!this.#lineStarts) {
      this.#lineStarts = [0];
      for (const end of this.text.matchAll(/\r\n?|[\n\u2028\u2029]/g)) {
        this.#lineStarts.push(end.index + end[0].length);
      }
    }
    return this.#lineStarts;
  }

  /** Without its line break, and '' past the end. */
  line(line: number): string {
    const text = this.text.slice(this.offsetOf({ line, column: 1 }), this.#starts[line]);
    return text.slice(0, -2) + text.slice(-2).replace(/[\r\n\u2028\u2029]/g, '');
  }

  offsetOf({ line, column }: Position): number {
    return (this.#starts[line - 1] ?? this.text.length) + column - 1;
  }

  positionOf(offset: number): Position {
    const starts = this.#starts;
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }

  /** Up to `length` characters that end at an offset. */
  before(offset: number, length: number): string {
    return this.text.slice(Math.max(0, offset - length), offset);
  }

  /** Whether the code around a place is a long line with hardly a space after its punctuation. */
  isMinifiedAt({ line, column }: Position): boolean {
    const start = Math.max(0, column - 500);
    const code = this.line(line).slice(start, start + 1000);
    const tight = code.match(/[,;}][a-z_$(!]/gi)?.length ?? 0;
    const spaced = code.match(/[,;] /g)?.length ?? 0;
    return code.length > 80 && tight >= 3 * (spaced + 1);
  }
}

/** A copy of plain data. A string that was cut out of a script would keep the whole script in memory. */
export const detached = <Data extends object>(data: Data): Data => JSON.parse(JSON.stringify(data)) as Data;

const scripts = new IdleCache<string, Script | Failure>();

/** The text at a URL or a path. */
export const readScript = (file: string): Promise<Script | Failure> =>
  scripts.get(file, async () => {
    const found = await read(file);
    return found instanceof Failure ? found : new Script(file, found.text, found.url, found.mapUrl);
  });
