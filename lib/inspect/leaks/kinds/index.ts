import { Array } from '../../../core/support/builtins.js';
import type { Accepted } from '../../../core/support/check.js';
import { toList } from '../../../core/support/values.js';
import type { KindName, Kinds } from '../report/finding.js';
import { connection } from './connection.js';
import { jquery } from './jquery.js';
import type { Kind } from './kind.js';
import { listener } from './listener.js';
import { mediaQuery } from './media-query.js';
import { node } from './node.js';
import { objectUrl } from './object-url.js';
import { observer } from './observer.js';
import { timer } from './timer.js';

/** Every kind that can be watched in a page. In a report, those that may keep the others alive come first. */
export const KINDS: Kind[] = [node, connection, timer, observer, listener, jquery, mediaQuery, objectUrl];

/** The one kind that no page can watch: it is found in snapshots of the heap. */
export const HEAP_KIND = 'held';

export const KIND_NAMES: KindName[] = [
  'listener',
  'timer',
  'observer',
  'node',
  'connection',
  'object-url',
  HEAP_KIND,
];

export const DEFAULT_KINDS: KindName[] = ['listener'];

export const KINDS_OPTION: Accepted = {
  test: (value) =>
    value === 'all' ||
    (Array.isArray(value) && value.length > 0 && toList(value).every((name) => KIND_NAMES.includes(name))),
  words: `"all" or a list of ${KIND_NAMES.map((name) => `"${name}"`).join(', ')}`,
};

export const namesIn = (kinds: Kinds): KindName[] => (kinds === 'all' ? KIND_NAMES : [...kinds]);

export const kindsNamed = (names: KindName[]): Kind[] =>
  KINDS.filter(({ askedAs }) => names.includes(askedAs));

export const kindWithId = (id: string): Kind => KINDS.find((kind) => kind.id === id) as Kind;
