// The name that a function has in the source. A minifier changes it, or drops it.
import type { Mapping, SourceMap } from './maps.js';
import { RegExp } from './platform.js';
import type { Script } from './script.js';

interface Identifier {
  name: string;
  offset: number;
}

const NAME = '[\\p{ID_Continue}$#]+';
const escaped = (name: string): string => name.replaceAll('$', '\\$');
const pattern = (source: string): RegExp => new RegExp(source, 'u');

/** A minifier's names are no longer than this. */
export const LONGEST_MINIFIED_NAME = 3;

const COMPONENT_FILE = /\.(svelte|vue)(\?|$)/;

/** Words that can stand before a "(" and are not a function's name. */
const KEYWORD = /^(async|function|return|default|yield|await|case|else|extends)$/;

/** A function's head is no longer than this, and a frame is no further from the head of its function than that. */
const HEAD_LENGTH = 200;
const BODY_LENGTH = 200_000;

const DECLARED = pattern(
  `^(?:export\\s+(?:default\\s+)?)?(?:async\\s+)?(?:function\\b[\\s*]*|class\\s+)(${NAME})`,
);
const METHOD = pattern(`^(?:(?:async|get|set|static)\\s+)*\\*?\\s*(${NAME})(?=\\s*\\()`);
const ASSIGNED = pattern(`(${NAME})\\s*=\\s*$`);
const PROPERTY = pattern(`(?<=[{,]\\s*|\\n\\s*)(${NAME})\\s*:\\s*$`);
const TYPED_VARIABLE = pattern(`(?<=\\b(?:const|let|var)\\s+)(${NAME})\\s*:[^=;]*=\\s*$`);
const BEFORE_PARAMETERS = pattern(`(?:\\basync\\s+)?(?:\\bfunction\\b[\\s*]*(?:${NAME})?|(${NAME}))\\s*$`);
const IDENTIFIER = pattern(`^${NAME}(?=\\s*[(={:<])`);

/** Where a function starts, given where V8 puts it: at the "(" of its parameters, or the start of an arrow. */
export function startOfFunction(script: Script, offset: number): number {
  const head = script.text[offset] === '(' && BEFORE_PARAMETERS.exec(script.before(offset, HEAD_LENGTH));
  return !head || KEYWORD.test(head[1] ?? '') ? offset : offset - head[0].length;
}

/** The name in the head of the function that starts at an offset. */
function nameInHead(script: Script, start: number, kinds = [DECLARED, METHOD]): Identifier | undefined {
  const head = script.text.slice(start, start + HEAD_LENGTH);
  const [all = '', name] = kinds.map((kind) => kind.exec(head)).find((match) => match) ?? [];
  return name && !KEYWORD.test(name) ? { name, offset: start + all.length - name.length } : undefined;
}

/** The variable or the property that the function at an offset is given to. */
function nameGiven(script: Script, start: number): Identifier | undefined {
  const before = script.before(start, HEAD_LENGTH);
  const [all = '', name] =
    [TYPED_VARIABLE, ASSIGNED, PROPERTY].map((kind) => kind.exec(before)).find((match) => match) ?? [];
  return name ? { name, offset: start - all.length } : undefined;
}

function inSource(script: Script, map: SourceMap | undefined, { name, offset }: Identifier): string {
  const mapping = map?.at(script.positionOf(offset));
  if (!mapping?.isExact) return name;
  if (mapping.name) return mapping.name;
  // Not every map lists the names.
  const text = mapping.source?.content?.line(mapping.line).slice(mapping.column - 1) ?? '';
  const written = IDENTIFIER.exec(text)?.[0];
  return written && written !== 'class' && !KEYWORD.test(written) ? written : name;
}

/** A minifier moves a function that is used once to that use, and only the source still has its name. */
function nameAtMapping(mapping: Mapping | undefined): string | undefined {
  const content = mapping?.isExact && mapping.source?.content;
  if (!content) return undefined;
  let offset = content.offsetOf(mapping);
  // An arrow may be mapped at its first parameter.
  offset -= /(\basync\s*)?\(?\s*$/.exec(content.before(offset, HEAD_LENGTH))?.[0].length ?? 0;
  offset += /^\s*/.exec(content.text.slice(offset, offset + HEAD_LENGTH))?.[0].length ?? 0;
  const start = startOfFunction(content, offset);
  return (nameInHead(content, start, [DECLARED]) ?? nameGiven(content, start))?.name;
}

/** The name of the function that starts at an offset, whose start is at `mapping` in the source. */
export function nameOfFunction(script: Script, start: number, map?: SourceMap, mapping?: Mapping): string {
  const own = nameInHead(script, start);
  if (own) return inSource(script, map, own);
  const given = nameGiven(script, start);
  return nameAtMapping(mapping) ?? (given ? inSource(script, map, given) : '');
}

/** A compiler makes the function of a Svelte or Vue component, so a minifier's name for it is in no source and says nothing. */
export function withoutMadeUp(name: string, mapping: Mapping | undefined): string {
  const text = COMPONENT_FILE.test(mapping?.source?.url ?? '') ? mapping?.source?.content?.text : undefined;
  if (text === undefined || name.length > LONGEST_MINIFIED_NAME || !/^[\w$]+$/.test(name)) return name;
  return new RegExp(`(?<![\\w$])${escaped(name)}(?![\\w$])`).test(text) ? name : '';
}

/** The name of the function that a stack calls `name`, by its nearest declaration: `function t`, `class t` or `t=e=>`. */
export function nameOfFrame(script: Script, offset: number, map: SourceMap, name: string): string {
  if (!/^[\w$]+$/.test(name)) return name;
  const word = escaped(name);
  const declared = `(?<=(function|class)[ *])${word}(?![\\w$])`;
  const assigned = `(?<![\\w$.])${word}(?= ?= ?(async ?)?(function|class|(\\([^()]*\\)|[\\w$]+) ?=>))`;
  const before = script.before(offset, BODY_LENGTH);
  const declaration = [...before.matchAll(new RegExp(`${declared}|${assigned}`, 'g'))].at(-1);
  return declaration
    ? inSource(script, map, { name, offset: offset - before.length + declaration.index })
    : name;
}
