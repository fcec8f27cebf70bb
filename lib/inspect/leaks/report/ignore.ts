import { Array } from '../../../core/support/builtins.js';
import type { Accepted } from '../../../core/support/check.js';
import { isFunction, isString } from '../../../core/support/values.js';
import { pathOf } from '../../source/site.js';
import type { Finding } from './finding.js';

/**
 * The findings to leave out: those for which a function gives true, or that match an entry of a list.
 * A string equals the type, or is a whole segment of a frame's path. A pattern is tried on both.
 */
export type Ignore = ((finding: Finding) => unknown) | readonly (string | RegExp)[];

/** By its tag, since it may come from another realm. */
const isPattern = (value: unknown): boolean => ({}).toString.call(value) === '[object RegExp]';

export const IGNORE: Accepted = {
  test: (value) =>
    isFunction(value) ||
    (Array.isArray(value) && value.every((entry) => isString(entry) || isPattern(entry))),
  words: 'a function, or a list of strings and patterns',
};

const hasSegment = (path: string, segment: string): boolean =>
  segment !== '' && `/${path}/`.includes(`/${segment}/`);

function matches({ type, frames }: Finding, entry: string | RegExp): boolean {
  const paths = frames.map(({ file }) => pathOf(file));
  if (isString(entry)) return entry === type || paths.some((path) => hasSegment(path, entry));
  // Unlike `test`, `search` starts afresh with a pattern that has the `g` flag.
  return [type, ...paths, ...frames.map(({ file }) => file)].some((text) => text.search(entry) >= 0);
}

export const isIgnored = (finding: Finding, ignore: Ignore = []): boolean =>
  typeof ignore === 'function' ? !!ignore(finding) : ignore.some((entry) => matches(finding, entry));
