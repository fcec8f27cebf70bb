// Finds a function in a page by its text, which is a part of its script.
import { Set } from '../../core/support/builtins.js';
import { Failure } from './failure.js';
import { pageUrl, searchPage, type PageScripts } from './page-scripts.js';
import { readScript, Script } from './script.js';
import { isInEvalCall } from './webpack.js';

export interface Occurrence {
  script: Script;
  offset: number;
}

/** A shorter text, such as `() => {}`, may well be in a script that could not be read, too. */
const DISTINCTIVE_LENGTH = 30;

/** Whether the text is a whole function there, and not a part of a longer one, as `e => e` is of `one => e.x`. */
function isWhole({ script, offset }: Occurrence, text: string): boolean {
  const before = script.before(offset, 20);
  if (/^[\w$]/.test(text) && /[\w$.#]$/.test(before)) return false;
  if (/(?<![\w$.])(async|function|get|set)[ *]*$/.test(before)) return false;
  const after = script.text.slice(offset + text.length, offset + text.length + 200);
  return text.endsWith('}') || /^[ \t]*([,;:)\]}\r\n]|\/[/*]|$)/.test(after);
}

/** No more than two, which is enough to be unsure. */
function occurrencesIn(script: Script, text: string): Occurrence[] {
  const found: Occurrence[] = [];
  let offset = script.text.indexOf(text);
  for (; offset >= 0 && found.length < 2; offset = script.text.indexOf(text, offset + 1)) {
    if (isWhole({ script, offset }, text) && !isInEvalCall(script, offset)) found.push({ script, offset });
  }
  return found;
}

function occurrencesInPage(
  { byFile, inline, failures }: PageScripts,
  text: string,
): Occurrence[] | undefined {
  if (failures.length > 0 && text.length < DISTINCTIVE_LENGTH) return undefined;
  const found: Occurrence[] = [];
  for (const script of [...byFile.values(), ...inline]) {
    const here = occurrencesIn(script, text);
    if (here.length > 1) return [];
    found.push(...here);
  }
  if (found.length === 0) return undefined;
  // Vite loads a file again after each edit, with `?t=` and the time.
  const files = new Set(found.map(({ script }) => script.file.replace(/[?&]t=\d+/, '')));
  const isOneFile = files.size === 1 && !found.some(({ script }) => inline.includes(script));
  return found.length === 1 || isOneFile ? found : [];
}

/** Stacks count an inline script's lines from the start of the page, unless the script names itself. */
async function inMarkup({ script, offset }: Occurrence): Promise<Occurrence | undefined> {
  const ownName = /^\s*\/\/# sourceURL=(\S+)\s*$/m.exec(script.text)?.[1];
  if (ownName) return { script: new Script(ownName, script.text, script.url), offset };
  const page = await readScript(script.file);
  if (page instanceof Failure) return undefined;
  // The HTML parser has done the same to the script's text.
  const markup = page.text.replace(/\r\n?/g, '\n');
  const start = markup.indexOf(`>${script.text}</`);
  return start < 0 ? undefined : { script: new Script(page.file, markup), offset: start + 1 + offset };
}

/** Where a function's text is: nowhere if that is not sure, and else once in each version of one file. */
export async function findInPage(text: string): Promise<Occurrence[]> {
  const found = (await searchPage((page) => occurrencesInPage(page, text))) ?? [];
  if (found[0]?.script.file !== pageUrl()) return found;
  const inPage = await inMarkup(found[0]);
  return inPage ? [inPage] : [];
}
