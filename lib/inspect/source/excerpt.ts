// The lines of source around a site.
import { Math } from '../../core/support/builtins.js';
import { Failure } from './failure.js';
import { mapOf, SourceMap, type Source } from './maps.js';
import { scriptAt } from './page-scripts.js';
import { isInPackage, pathOf } from './paths.js';
import { detached, readScript, type Script } from './script.js';
import type { Frame } from './site.js';
import { fileOf, ownPathOf } from './source-file.js';

export interface Excerpt {
  firstLine: number;
  lines: string[];
}

const MOST_CHARACTERS = 200;

function sourceOf(map: SourceMap, { site: { file }, script }: Frame): Source | undefined {
  const { sources } = map;
  const exact = sources.find((source) => fileOf(source, script) === file);
  if (exact || !isInPackage(file)) return exact;
  // Within a bundle, the site's package has come from the module around it.
  const alike = sources.filter((source) => file.endsWith(`/${ownPathOf(source)}`));
  return alike.length === 1 ? alike[0] : undefined;
}

async function textOf(frame: Frame): Promise<Script | undefined> {
  const { file } = frame.site;
  const script = await scriptAt(frame.script);
  if (script instanceof Failure) return undefined;
  const map = frame.unmapped ? undefined : await mapOf(script);
  const source = map instanceof SourceMap ? sourceOf(map, frame) : undefined;
  if (source?.content) return source.content;
  // A development server has the compiled text under the source's URL.
  if (file === frame.script) return source ? undefined : script;
  const original = await readScript(file);
  if (original instanceof Failure || original.text === script.text) return undefined;
  // A server may answer with the app's page for any path.
  const isFallback = /^\s*<(!doctype|html)/i.test(original.text) && !pathOf(file).endsWith('.html');
  return isFallback ? undefined : original;
}

function cut(line: string, column: number): string {
  // Half as long again is still a line that someone wrote.
  if (line.length <= 1.5 * MOST_CHARACTERS) return line;
  const start = Math.max(0, Math.min(column - MOST_CHARACTERS / 2, line.length - MOST_CHARACTERS));
  const end = start + MOST_CHARACTERS;
  return (start > 0 ? '…' : '') + line.slice(start, end) + (end < line.length ? '…' : '');
}

/** The text around a frame's site, or undefined where that cannot be had. It never rejects. */
export async function sourceAround(frame: Frame, linesAround: number): Promise<Excerpt | undefined> {
  const text = await textOf(frame).catch(() => undefined);
  const { line, column } = frame.site;
  if (!text || line > text.lineCount) return undefined;
  const firstLine = Math.max(1, line - linesAround);
  const lines: string[] = [];
  for (let at = firstLine; at <= Math.min(line + linesAround, text.lineCount); at++) {
    lines.push(cut(text.line(at), at === line ? column : 1));
  }
  return detached({ firstLine, lines });
}
