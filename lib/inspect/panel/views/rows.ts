// The rows of the Listeners view, as plain data. They hold ids and text, and so keep no element alive.
import { selectAll, type Listener } from '../../../inner.js';
import { Map, Set } from '../../../support/builtins.js';
import { isFunction, sourceTextOf } from '../../../support/values.js';
import { describeTarget } from '../../describe.js';
import { vueHandlersOf } from '../../events/handlers/vue.js';
import { nameOf } from '../../events/names.js';
import { groupBy, type Group } from '../../group-by.js';
import { isJQuerysOwn, jqueryDataOf } from '../../events/handlers/jquery-data.js';
import { leaksAmong, type Leak } from '../../leaks/find-leaks.js';
import { withoutReactsOwn } from '../../react.js';
import { framesOf, type Site } from '../../source/index.js';
import { stateOf, type Controlled } from '../actions.js';
import { hasAll, missingFrom, type Words } from '../filter.js';
import type { Sites } from '../sites.js';
import { describeSite, labelOf } from '../text.js';

export interface Member extends Controlled {
  type: string;
  target: string;
  name: string;
}

export interface Row {
  /** Stays the same from one look to the next. */
  key: string;
  /** Its type and call site, or what stands in for that. */
  origin: string;
  site: Site | undefined;
  suspicion: Leak['kind'] | undefined;
  isReacts: boolean;
  members: Group<Member>;
}

const REACT = 'React';

/** The function that its author wrote. */
const callbackOf = (listener: Listener): Listener['callback'] =>
  vueHandlersOf(listener)[0] ?? listener.shown ?? listener.callback;

/** jQuery's one listener has no name, and its text says nothing, so it goes by those of its handlers. */
function jqueryLabelOf({ target, type, callback }: Listener): string | undefined {
  const isCandidate = isFunction(callback) && sourceTextOf(callback).includes('.event.dispatch');
  const data = isCandidate ? jqueryDataOf(target).find(({ handle }) => handle === callback) : undefined;
  const handlers = data?.events[type]?.filter((one) => !isJQuerysOwn(one));
  return handlers && `jQuery: ${handlers.map(({ handler }) => labelOf(handler)).join(', ')}`;
}

const toMember = (listener: Listener): Member => ({
  id: listener.id,
  state: stateOf(listener),
  type: listener.type,
  target: describeTarget(listener.target),
  name: nameOf(callbackOf(listener)) || (jqueryLabelOf(listener) ?? labelOf(callbackOf(listener))),
});

/** Until its map has come, the first line of a stack stands for it. */
function siteOf({ stack }: Listener, sites: Sites): Site | undefined {
  if (stack === undefined) return undefined;
  return sites.of(stack)?.site ?? framesOf(stack.split('\n', 1).join())[0];
}

/** A minifier gives many functions one name, so the text counts too. */
function sourceOf(listener: Listener): string {
  const callback = callbackOf(listener);
  return isFunction(callback) ? sourceTextOf(callback) : '';
}

interface Part {
  origin: string;
  site: Site | undefined;
  listeners: Group<Listener>;
}

/** Listeners of one type, in parts that surely belong to one row each. */
function partsOf(listeners: Group<Listener>, sites: Sites): Part[] {
  const [{ type }] = listeners;
  return groupBy(listeners, ({ stack }) => stack).flatMap((sameStack): Part[] => {
    const site = siteOf(sameStack[0], sites);
    if (site)
      return [{ origin: `${type} ${site.file}:${site.line}:${site.column}`, site, listeners: sameStack }];
    return groupBy(sameStack, sourceOf)
      .flatMap((sameText) => groupBy(sameText, (listener) => nameOf(callbackOf(listener))))
      .map((same) => ({
        origin: `${type} ${nameOf(callbackOf(same[0]))} ${sourceOf(same[0])}`,
        site,
        listeners: same,
      }));
  });
}

function suspicionsAmong(listeners: Listener[]): Map<string, Leak['kind']> {
  const suspicions = new Map<string, Leak['kind']>();
  for (const { kind, ids } of leaksAmong(listeners)) for (const id of ids) suspicions.set(id, kind);
  return suspicions;
}

function toRow(parts: Group<Part>, suspicions: Map<string, Leak['kind']>): Row {
  const [{ origin, site }] = parts;
  const listeners =
    parts.length === 1
      ? parts[0].listeners
      : parts.flatMap((part) => part.listeners).sort((a, b) => a.serial - b.serial);
  const members = listeners.map(toMember) as Group<Member>;
  const suspect = suspicions.size > 0 ? members.find(({ id }) => suspicions.has(id)) : undefined;
  return {
    key: origin,
    origin,
    site,
    suspicion: suspect && suspicions.get(suspect.id),
    isReacts: false,
    members,
  };
}

function reactRow(listeners: Listener[]): Row[] {
  if (listeners.length === 0) return [];
  const members = listeners.map(toMember) as Group<Member>;
  return [{ key: REACT, origin: REACT, site: undefined, suspicion: undefined, isReacts: true, members }];
}

/** A row whose site has been mapped since the last look is still the same row. */
function inheritKeys(rows: Row[], earlier: Row[]): void {
  const byOrigin = new Map(earlier.map(({ origin, key }) => [origin, key]));
  const byFirstId = new Map(earlier.map(({ members, key }) => [members[0].id, key]));
  const taken = new Set<string>();
  for (const row of rows) {
    const [{ id }] = row.members;
    const keys = [byOrigin.get(row.origin), byFirstId.get(id)];
    row.key = keys.find((key) => key !== undefined && !taken.has(key)) ?? `${id} ${row.origin}`;
    taken.add(row.key);
  }
}

const bySuspicionAndSize = (a: Row, b: Row): number =>
  +!!b.suspicion - +!!a.suspicion || b.members.length - a.members.length;

/** One row for each call site and type: the suspects first, the largest first, and React's own last. */
export function collectRows(sites: Sites, earlier: Row[]): Row[] {
  const all = selectAll({});
  const listeners = withoutReactsOwn(all);
  const suspicions = suspicionsAmong(listeners);
  const parts = groupBy(listeners, ({ type }) => type).flatMap((sameType) => partsOf(sameType, sites));
  const ofPage = groupBy(parts, ({ origin }) => origin).map((same) => toRow(same, suspicions));
  const notReacts = new Set(listeners.length < all.length ? listeners : []);
  const ofReact = listeners.length < all.length ? all.filter((listener) => !notReacts.has(listener)) : [];
  const rows = [...ofPage.sort(bySuspicionAndSize), ...reactRow(ofReact)];
  inheritKeys(rows, earlier);
  return rows;
}

/** The rows with only those of their listeners that have every word. */
export function filterRows(rows: Row[], words: Words): Row[] {
  if (words.length === 0) return rows;
  return rows.flatMap((row) => {
    const shared = [row.site && describeSite(row.site), row.suspicion, row.isReacts ? REACT : ''].join(' ');
    const missing = missingFrom(shared, words);
    const members = row.members.filter(({ type, target, name }) =>
      hasAll(`${type} ${target} ${name}`, missing),
    );
    return members.length === 0 ? [] : [{ ...row, members: members as Group<Member> }];
  });
}
