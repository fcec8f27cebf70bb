// Which code is Eventador's own.
import { Error, String } from '../../core/support/builtins.js';
import { pathOf } from './paths.js';
import type { Script } from './script.js';
import type { Position, Site } from './site.js';
import { parseFrame } from './stack.js';

const siteOf = ({ stack }: Error): Site | undefined =>
  String(stack)
    .split('\n')
    .map(parseFrame)
    .find((site) => site);

/** A place in this very file, which shows where a bundler or a package manager has put Eventador. */
export const HERE = siteOf(new Error());

const THIS_FILE = /inspect\/source\/own\.[jt]s$/;

/** Whether Eventador's frames can be told by their files alone, as they can unless it has been bundled. */
export const knowsOwnFiles = (): boolean => THIS_FILE.test(pathOf(HERE?.file ?? ''));

/** Eventador's three scripts, their sources, and the installed package. */
const OWN_FILES = [
  /(^|[/\\])eventador(\.inspect|\.full)?\.min\.js([?#]|$)/,
  /^webpack:\/\/eventador\/(\.\/)?lib\//,
  /(^|[/\\])node_modules[/\\]eventador[/\\]/,
];

/** Whether a file is Eventador's, given where this file is by the same reckoning. */
export function isOwnFile(file: string, here = HERE?.file ?? ''): boolean {
  const herePath = pathOf(here);
  const isBesideThis = THIS_FILE.test(herePath) && pathOf(file).startsWith(herePath.replace(THIS_FILE, ''));
  return isBesideThis || OWN_FILES.some((pattern) => pattern.test(file));
}

let ownCode: (Site | undefined)[] = [];

/** Notes where the inspect script begins and ends. A page may rename it, or join it with scripts of its own. */
export function markOwnCode(start: Error, end: Error): void {
  ownCode = [siteOf(start), siteOf(end)];
}

const isInOrder = (first: Position, second: Position): boolean =>
  (first.line - second.line || first.column - second.column) <= 0;

/** Whether a place in a script is Eventador's, as far as that shows without reading the script. */
export function isOwnSite(site: Site): boolean {
  const [start, end] = ownCode;
  const isMarked = start && end && site.file === start.file && isInOrder(start, site) && isInOrder(site, end);
  return isMarked || isOwnFile(site.file);
}

/** Under any name, the core script is one line, which the link to its map follows. */
export const isOwnLine = (script: Script, line: number): boolean =>
  /^\/\/# sourceMappingURL=eventador(\.full)?\.min\.js\.map/.test(script.line(line + 1));
