// How the panel words things.
import { Array, JSON, Object, String } from '../../core/support/builtins.js';
import { isFunction, isObject, isPlainObject, isString } from '../../core/support/values.js';
import type { FunctionInfo, FunctionSource } from '../events/functions.js';
import { formatSite, type Site } from '../source/index.js';

const LONGEST_EXCERPT = 80;

/** Not by `toLocaleString`, whose first call takes as long as drawing the panel. */
export const formatCount = (count: number): string => `${count}`.replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;

export const formatTime = (time: number): string => `${time.toFixed(time < 10 ? 1 : 0)} ms`;

export const describeSite = (site: Site): string =>
  site.name ? `${formatSite(site)} in ${site.name}` : formatSite(site);

function describeOption([name, value]: [string, unknown]): string[] {
  if (value === false || value === undefined) return [];
  const isData = !isObject(value) || Array.isArray(value) || isPlainObject(value);
  if (value === true || isFunction(value) || !isData) return [name];
  return [`${name}: ${isString(value) || isObject(value) ? JSON.stringify(value) : String(value)}`];
}

/** Those that are on, as `once` or `debounce: 200`. */
export const describeOptions = (options: object): string[] => Object.entries(options).flatMap(describeOption);

/** A callback's name or, where it has none, the start of its text. */
export const labelOf = ({ text }: FunctionInfo, { name }: FunctionSource): string =>
  name || text.slice(0, LONGEST_EXCERPT).replace(/\s{2,}/g, ' ');
