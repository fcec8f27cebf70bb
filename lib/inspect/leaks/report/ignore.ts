import { Array } from '../../../core/support/builtins.js';
import type { Accepted } from '../../../core/support/check.js';
import { isFunction, isString, toList } from '../../../core/support/values.js';
import { pathOf, shortPathOf, type Site } from '../../source/site.js';
import type { Finding, Report } from './finding.js';

/**
 * The findings to leave out: those for which a function gives true, or that match an entry of a list.
 * A string equals the type, is a whole segment of a frame's path, or is the site as `'file:line'`. A pattern is tried on
 * the type and the paths.
 */
export type Ignore = ((finding: Finding) => unknown) | readonly (string | RegExp)[];

/** By its tag, since it may come from another realm. */
const isPattern = (value: unknown): boolean => ({}).toString.call(value) === '[object RegExp]';

export const IGNORE: Accepted = {
  test: (value) =>
    isFunction(value) ||
    (Array.isArray(value) && toList(value).every((entry) => isString(entry) || isPattern(entry))),
  words: 'a function, or a list of strings and patterns',
};

const hasSegment = (path: string, segment: string): boolean =>
  segment !== '' && `/${path}/`.includes(`/${segment}/`);

/** The entry that matches a site and nothing else. */
export const entryFor = ({ file, line }: Site): string => `${shortPathOf(file)}:${line}`;

/** The file may be given by its last segments, and a column after the line is passed over. */
function namesSite(entry: string, site: Site | undefined): boolean {
  const [, file, line] = /^(?:\.\/)?(.+?):(\d+)(?::\d+)?$/.exec(entry) ?? [];
  if (!site || line !== `${site.line}`) return false;
  return [pathOf(site.file), shortPathOf(site.file)].some(
    (path) => `/${path}`.endsWith(`/${file}`) || path === file,
  );
}

function matches({ type, frames, site }: Finding, entry: string | RegExp): boolean {
  const paths = frames.map(({ file }) => pathOf(file));
  if (isString(entry))
    return entry === type || namesSite(entry, site) || paths.some((path) => hasSegment(path, entry));
  // Unlike `test`, `search` starts afresh with a pattern that has the `g` flag.
  return [type, ...paths, ...frames.map(({ file }) => file)].some((text) => text.search(entry) >= 0);
}

export const isIgnored = (finding: Finding, ignore: Ignore = []): boolean =>
  typeof ignore === 'function' ? !!ignore(finding) : ignore.some((entry) => matches(finding, entry));

export const withoutIgnored = (reports: Report[], ignore: Ignore | undefined): Report[] =>
  reports.filter(({ finding }) => !isIgnored(finding, ignore));
