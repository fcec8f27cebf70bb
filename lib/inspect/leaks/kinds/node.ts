// Elements that are put into the document and stay there. A MutationObserver finds them, whichever way they came,
// and the wrappers only say which line was running.
import { Object, Set, WeakSet } from '../../../core/support/builtins.js';
import { homeGlobal } from '../../../core/support/globals.js';
import { domMember, hostOf, isNode } from '../../../core/support/nodes.js';
import { memberOf } from '../../../core/support/values.js';
import { describeTarget } from '../../describe.js';
import type { Check, Creation, Found, Kind, Origin, Watch } from './kind.js';
import { undoThrough } from './support/advice.js';
import { numberOf } from './support/identity.js';
import { countMovesOf, Insertions, parentOf, tagOf } from './support/insertions.js';
import { Interceptions, unseen, type Interceptor } from './support/intercept.js';

const OF_PARENTS = ['append', 'prepend', 'replaceChildren', 'moveBefore'];
const OF_CHILDREN = ['before', 'after', 'replaceWith'];

const METHODS: Record<string, string[]> = {
  Node: ['appendChild', 'insertBefore', 'replaceChild'],
  Element: [
    ...OF_PARENTS,
    ...OF_CHILDREN,
    'appendChild',
    'insertBefore',
    'insertAdjacentElement',
    'insertAdjacentHTML',
    'setHTML',
    'setHTMLUnsafe',
  ],
  ShadowRoot: [...OF_PARENTS, 'setHTML', 'setHTMLUnsafe'],
  CharacterData: OF_CHILDREN,
  Range: ['insertNode', 'surroundContents'],
  HTMLSelectElement: ['add'],
  HTMLOptionsCollection: ['add'],
  HTMLTableElement: ['insertRow', 'createTBody'],
  HTMLTableSectionElement: ['insertRow'],
  HTMLTableRowElement: ['insertCell'],
};

const SETTERS: Record<string, string[]> = { Element: ['innerHTML', 'outerHTML'], ShadowRoot: ['innerHTML'] };

const NO_ORIGIN: Origin = { stack: undefined };

type FoundElement = Found & { parent: Node };

function describe([element, creation]: [Element, Creation]): FoundElement {
  const parent = parentOf(element) as Node;
  return {
    creation,
    type: tagOf(element),
    target: describeTarget(element),
    standing: 'lasting',
    signature: `${numberOf(parent)}`,
    traits: { parent: describeTarget(hostOf(parent) ?? parent) },
    get holds() {
      return [element, ...domMember(element, 'querySelectorAll').call(element, '*')];
    },
    parent,
    onReported: () => countMovesOf(element),
  };
}

function watchNodes(check: Check): Watch {
  const view = homeGlobal();
  // Not zone.js's, whose callbacks would start a change detection.
  const Observer = (memberOf(view, '__zone_symbol__MutationObserver') ?? view.MutationObserver) as
    typeof MutationObserver | undefined;
  if (!Observer || !view.document) return { left: () => [], stop() {} };

  const insertions = new Insertions(check);
  const interceptions = new Interceptions();
  const observed = new WeakSet<Node>();
  const noteUnwrapped = (records: MutationRecord[]): void => insertions.note(records, NO_ORIGIN);
  const observer = new Observer(noteUnwrapped);
  /** For each call under way, the records that it had made when a call within it began. */
  let ofOuterCall: MutationRecord[] | undefined;

  function observe(tree: Node): void {
    if (observed.has(tree)) return;
    observed.add(tree);
    unseen(() => observer.observe(tree, { childList: true, subtree: true }));
  }

  const inserting: Interceptor = {
    seesNested: true,
    onCall(self) {
      const node = isNode(self) ? self : (memberOf(self, 'startContainer') as Node | undefined);
      if (node && !node.isConnected) return undefined;
      if (isNode(node)) observe(domMember(node, 'getRootNode').call(node));
      const outer = ofOuterCall;
      const earlier = observer.takeRecords();
      if (outer) outer.push(...earlier);
      else noteUnwrapped(earlier);
      const own: MutationRecord[] = (ofOuterCall = []);
      return (_result, origin) => {
        ofOuterCall = outer;
        insertions.note([...own, ...observer.takeRecords()], origin);
      };
    },
    onThrow() {
      ofOuterCall = undefined;
    },
  };

  observe(view.document);
  const prototypeOf = (name: string): unknown => memberOf(memberOf(view, name), 'prototype');
  for (const [name, methods] of Object.entries(METHODS)) {
    for (const method of methods) interceptions.calls(prototypeOf(name), method, inserting);
  }
  for (const [name, setters] of Object.entries(SETTERS)) {
    for (const setter of setters) interceptions.assignments(prototypeOf(name), setter, inserting);
  }

  return {
    left() {
      noteUnwrapped(observer.takeRecords());
      return [...insertions.roots()].map(describe);
    },
    countAlike: (found) =>
      [...new Set((found as FoundElement[]).map(({ parent }) => parent))].map((parent) => [
        `${numberOf(parent)}`,
        insertions.gainOf(parent),
      ]),
    stop() {
      interceptions.stop();
      observer.disconnect();
    },
  };
}

export const node: Kind = {
  id: 'node',
  askedAs: 'node',
  noun: 'element',
  watch: watchNodes,
  // A package adds a style once for all its users.
  isExcused: ({ type }, asker, repeats) => !repeats && !asker.isUsers && type === 'style',
  heading: (_type, target, [first]) => `${target} in ${first?.traits?.parent}, inserted`,
  advice: ({ library }) => [
    library ? undoThrough(library) : 'Remove it in the clean-up, or make it once and use it again.',
  ],
};
