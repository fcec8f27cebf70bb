// The rows of the Listeners view, as plain data. They hold ids and text, and so keep no element alive.
import { Map, Set } from '../../../core/support/builtins.js';
import type { Listener } from '../../../core/watching.js';
import { groupBy, type Group } from '../../group-by.js';
import { leaksAmong, type Leak } from '../../leaks/find-leaks.js';
import { isBoundFunction, withoutReactsOwn } from '../../react.js';
import { framesOf, type Site } from '../../source/index.js';
import { has, missingFrom, type Words } from '../filter.js';
import type { Sites } from '../sites.js';
import { describeSite } from '../text.js';
import { Members, type Member } from './members.js';

export interface Row {
  /** Stays the same from one look to the next. */
  key: string;
  /** Its type and call site, or what stands in for that. */
  origin: string;
  /** Where its listeners were added. Without one, they have their function in common. */
  site: Site | undefined;
  suspicion: Leak['kind'] | undefined;
  isReacts: boolean;
  members: Group<Member>;
}

/** Listeners that surely belong in one row. A site that is reached by several stacks has a part for each. */
interface Part extends Pick<Row, 'origin' | 'site'> {
  members: Group<Member>;
}

type Suspicions = Map<string, Leak['kind']>;

/** All that has to be asked of the page. The rows can be made of it again when more sites have been mapped. */
export interface Snapshot {
  count: number;
  members: Members;
  byTypeAndStack: Group<Member>[];
  suspicions: Suspicions;
  ofReact: Row[];
}

const REACT = 'React';

/** A root of React's has far more listeners than this. */
const CROWDED = 20;

/** Until its map has come, the first line of a stack stands for it. */
function siteOf(stack: string | undefined, sites: Sites): Site | undefined {
  if (stack === undefined) return undefined;
  return sites.of(stack)?.site ?? framesOf(stack.split('\n', 1).join())[0];
}

function partsOf(members: Group<Member>, sites: Sites): Part[] {
  const [{ type, stack }] = members;
  const site = siteOf(stack, sites);
  if (site) return [{ origin: `${type} ${site.file}:${site.line}:${site.column}`, site, members }];
  return groupBy(members, ({ label }) => label).map((same) => ({
    origin: `${type} ${same[0].label.key}`,
    site,
    members: same,
  }));
}

function suspicionsAmong(listeners: Listener[]): Suspicions {
  const suspicions: Suspicions = new Map();
  for (const { kind, ids } of leaksAmong(listeners)) for (const id of ids) suspicions.set(id, kind);
  return suspicions;
}

const oldestFirst = (a: { serial: number }, b: { serial: number }): number => a.serial - b.serial;

function toRow(parts: Group<Part>, suspicions: Suspicions): Row {
  const [{ origin, site }] = parts;
  const members =
    parts.length === 1
      ? parts[0].members
      : (parts.flatMap((part) => part.members).sort(oldestFirst) as Group<Member>);
  const suspect = suspicions.size > 0 ? members.find(({ id }) => suspicions.has(id)) : undefined;
  const suspicion = suspect && suspicions.get(suspect.id);
  return { key: origin, origin, site, suspicion, isReacts: origin === REACT, members };
}

/** The full test is too slow for every row of a long list, and elsewhere than on a root React's are all bound. */
function reactsOwnAmong(listeners: Listener[]): Set<Listener> {
  const candidates = listeners.filter(
    ({ table, callback }) => table.size > CROWDED || isBoundFunction(callback),
  );
  const own = new Set(candidates);
  for (const listener of withoutReactsOwn(candidates)) own.delete(listener);
  return own;
}

function reactRows(members: Member[]): Row[] {
  if (members.length === 0) return [];
  return [toRow([{ origin: REACT, site: undefined, members: members as Group<Member> }], new Map())];
}

/** A row whose site has been mapped since the last look is still the same row. */
function inheritKeys(rows: Row[], earlier: Row[]): void {
  const byOrigin = new Map(earlier.map(({ origin, key }) => [origin, key]));
  const byFirstMember = new Map(earlier.map(({ members, key }) => [members[0].key, key]));
  const taken = new Set<string>();
  for (const row of rows) {
    const [{ key: first }] = row.members;
    const keys = [byOrigin.get(row.origin), byFirstMember.get(first)];
    row.key = keys.find((key) => key !== undefined && !taken.has(key)) ?? `${first} ${row.origin}`;
    taken.add(row.key);
  }
}

const bySuspicionAndSize = (a: Row, b: Row): number =>
  +!!b.suspicion - +!!a.suspicion || b.members.length - a.members.length;

export function snapshotOf(all: Listener[]): Snapshot {
  const ofReact = reactsOwnAmong(all.sort(oldestFirst));
  const listeners = ofReact.size === 0 ? all : all.filter((listener) => !ofReact.has(listener));
  const members = new Members();
  const byType = groupBy(
    listeners.flatMap((listener) => members.of(listener)),
    ({ type }) => type,
  );
  return {
    count: all.length,
    members,
    byTypeAndStack: byType.flatMap((sameType) => groupBy(sameType, ({ stack }) => stack)),
    suspicions: suspicionsAmong(listeners),
    ofReact: reactRows([...ofReact].flatMap((listener) => members.of(listener))),
  };
}

/** One row for each call site and type: the suspects first, the largest first, and React's own last. */
export function rowsOf(
  { byTypeAndStack, suspicions, ofReact }: Snapshot,
  sites: Sites,
  earlier: Row[],
): Row[] {
  const parts = byTypeAndStack.flatMap((members) => partsOf(members, sites));
  const ofPage = groupBy(parts, ({ origin }) => origin).map((same) => toRow(same, suspicions));
  const rows = [...ofPage.sort(bySuspicionAndSize), ...ofReact];
  inheritKeys(rows, earlier);
  return rows;
}

/** The rows with only those of their listeners that have every word. */
export function filterRows(rows: Row[], words: Words): Row[] {
  if (words.length === 0) return rows;
  return rows.flatMap((row) => {
    const shared = [row.site && describeSite(row.site), row.suspicion, row.isReacts ? REACT : ''].join(' ');
    const missing = missingFrom(shared, words);
    const members = row.members.filter(({ type, target, label }) =>
      missing.every((word) => has(type, word) || has(label.text, word) || has(target, word)),
    );
    return members.length === 0 ? [] : [{ ...row, members: members as Group<Member> }];
  });
}
