// What webpack's output says beside its source maps.
import { JSON, Number, String, WeakMap } from '../../core/support/builtins.js';
import { Script } from './script.js';
import type { Position } from './site.js';

/** The name of a module under `eval-source-map` and its cheap forms. */
export const isMappedEval = (file: string): boolean => file.startsWith('webpack-internal:');

/** The name of a module under plain `eval`. */
export const isPlainEval = (file: string): boolean => /^webpack:\/\/.*\?/.test(file);

export const isHotUpdate = (url: string): boolean => url.includes('.hot-update.');

/** The offset of the quote that closes a string, or -1. */
function endOfString(text: string, start: number): number {
  const quote = text.charAt(start);
  for (let end = text.indexOf(quote, start + 1); end >= 0; end = text.indexOf(quote, end + 1)) {
    let backslashes = 0;
    while (text[end - 1 - backslashes] === '\\') backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return -1;
}

const ESCAPES = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' };

function valueOfString(literal: string): string {
  try {
    return JSON.parse(literal) as string;
  } catch {
    // A minifier has rewritten webpack's JSON with JavaScript's other quotes and escapes.
    return literal
      .slice(1, -1)
      .replace(/\\(?:x(\w\w)|u(\w{4})|(.))/g, (_, byte?: string, unit?: string, letter = '') =>
        letter
          ? (ESCAPES[letter as keyof typeof ESCAPES] ?? letter)
          : String.fromCharCode(Number(`0x${byte ?? unit}`)),
      );
  }
}

interface EvalCall {
  /** The offsets in the bundle of the word `eval`, and of the end of its string. */
  start: number;
  end: number;
  /** Under the name that stacks give it. */
  module: Script;
}

function findEvalCalls({ text }: Script): EvalCall[] {
  const calls: EvalCall[] = [];
  // With Trusted Types, the string goes through a function first.
  const opening = /\beval\((?:[\w$]+\.ts\()?(?=["'`])/g;
  for (let call = opening.exec(text); call; call = opening.exec(text)) {
    const end = endOfString(text, opening.lastIndex);
    if (end < 0) break;
    const code = valueOfString(text.slice(opening.lastIndex, end + 1));
    const file = /^\/\/# sourceURL=(webpack\S+)/.exec(code.slice(code.lastIndexOf('//# sourceURL=')))?.[1];
    if (!file) continue;
    calls.push({ start: call.index, end, module: new Script(file, code) });
    opening.lastIndex = end;
  }
  return calls;
}

const evalCalls = new WeakMap<Script, EvalCall[]>();

function evalCallsOf(bundle: Script): EvalCall[] {
  const calls = evalCalls.get(bundle) ?? findEvalCalls(bundle);
  evalCalls.set(bundle, calls);
  return calls;
}

/** The modules that a bundle holds as strings. Any bundle may have some, from a package that was built that way. */
export const evalModulesOf = (bundle: Script): Script[] => evalCallsOf(bundle).map(({ module }) => module);

export const isInEvalCall = (bundle: Script, offset: number): boolean =>
  evalCallsOf(bundle).some(({ start, end }) => start <= offset && offset <= end);

/** In development, each line of the runtime starts with this. */
const RUNTIME_MARK = '/******/';

export const isRuntimeLine = (bundle: Script, line: number): boolean =>
  bundle.line(line).startsWith(RUNTIME_MARK);

/** The path of the module around a place, from the comment that webpack puts above each in development. */
export function modulePathAt(bundle: Script, place: Position): string | undefined {
  if (!bundle.isBundle) return undefined;
  const offset = bundle.offsetOf(place);
  const heading = bundle.text.lastIndexOf('\n  !*** ', offset);
  if (heading < 0 || bundle.text.slice(heading, offset).includes(`\n${RUNTIME_MARK}`)) return undefined;
  // Loaders come before the path, each with a `!`.
  return /([^!]+?)( \+ \d+ modules)? \*{3}!/.exec(bundle.text.slice(heading + 8, heading + 2000))?.[1];
}

/** What the line asks for, if it is one that webpack writes for an `import`. Its maps leave these lines out. */
export const requestAt = (bundle: Script, line: number): string | undefined =>
  /^\W?\/\* harmony import \*\/.*?\(\/\*! (.+?) \*\//.exec(bundle.line(line))?.[1];
