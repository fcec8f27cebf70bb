// Finds the comment by which a script names its source map: https://tc39.es/ecma426/#sec-linking-inline
import type { Script } from './script.js';

/** One that code follows on its line is in a string. */
const LINK = /\/[/*][#@][^\S\r\n]*sourceMappingURL=(\S+)[^\S\r\n]*(?:\*\/[^\S\r\n]*)?$/gm;

/** A URL may hold a `'`, but not as the end of a string does. */
const END_OF_STRING = /["'`][\s;,)\]}+]*$/;

const COMMENTS_AND_CLOSERS = /\/\/.*|\/\*[^]*?\*\/|[\s;)}]/g;

/** The URL as it is written there. The last link counts. */
export function mapLinkOf(script: Script): string | undefined {
  if (script.isMarkup) return undefined;
  const links = [...script.text.matchAll(LINK)];
  const last = links.filter(([, link = '']) => !END_OF_STRING.test(link.slice(-20))).at(-1);
  if (!last?.[1]) return undefined;
  // The standard allows no code after the link, but browsers do, and servers append some. So the link is
  // dropped only where it is not this script's: in a template literal, or left over from one part of a bundle.
  const codeAfter = script.text.slice(last.index + last[0].length).replace(COMMENTS_AND_CLOSERS, '');
  const isInTemplate = codeAfter.split('`').length % 2 === 0;
  if (isInTemplate || (codeAfter && (script.isBundle || links.length > 1))) return undefined;
  return last[1].endsWith('*/') ? last[1].slice(0, -2) : last[1];
}
