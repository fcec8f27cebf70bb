// Nothing leads from a host to its closed shadow root. But a target inside one leads out of it, so the roots that
// matter are learnt from the registry: at each query, from the targets that are new, and from some older ones in
// turn, since those may have moved.
import type { Table } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import { Math, WeakMap } from '../support/builtins.js';
import { afterThisScript } from '../support/clock.js';
import { hostOf, isNode } from '../support/nodes.js';

/** How many older targets the first query of a script looks at again. It takes about a millisecond. */
const AT_FIRST_QUERY = 5000;

/** The same for each further query, so that one for each row of a list costs only the rows. */
const AT_FURTHER_QUERIES = 32;

/** So few targets are all looked at each time. */
const FEW = 128;

/** The newest targets are the likeliest to move, so those of this many last slots count as new again. */
const STILL_NEW = 64;

const rootsByHost = new WeakMap<Node, Node>();

let newestSeen = 0;
let lastRevisited = 0;
let hasQueried = false;

function learnFrom(node: Node): void {
  const root = node.getRootNode();
  const host = hostOf(root);
  if (!host) return;
  rootsByHost.set(host, root);
  learnFrom(host);
}

/** Gives the slot of the last table that it saw. */
function learnFromAll(references: WeakRef<Table>[]): number | undefined {
  let slot: number | undefined;
  for (const reference of references) {
    const table = reference.deref();
    if (table && isNode(table.target)) learnFrom(table.target);
    slot = table?.slot ?? slot;
  }
  return slot;
}

function revisit(count: number): void {
  const { slots } = shared();
  if (slots.size <= Math.max(count, FEW)) return void learnFromAll(slots.after(0, Infinity));
  const references = slots.after(lastRevisited, count);
  const lastSeen = learnFromAll(references);
  const reachedEnd = references.length < count;
  lastRevisited = reachedEnd ? 0 : (lastSeen ?? 0);
}

export function learnClosedRoots(): void {
  const { slots } = shared();
  learnFromAll(slots.after(newestSeen, Infinity));
  newestSeen = slots.last - STILL_NEW;
  revisit(hasQueried ? AT_FURTHER_QUERIES : AT_FIRST_QUERY);
  if (!hasQueried) void afterThisScript(() => (hasQueried = false));
  hasQueried = true;
}

export const knownRootOf = (host: Node): Node | undefined => rootsByHost.get(host);
