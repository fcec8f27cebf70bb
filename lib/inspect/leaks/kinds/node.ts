// Elements that are put into the document and stay there. A MutationObserver finds them, whichever way they came,
// and the wrappers only say which line was running.
import { Map, Object, WeakMap, WeakRef, WeakSet } from '../../../core/support/builtins.js';
import { homeGlobal } from '../../../core/support/globals.js';
import { domMember, hostOf, isElement, isNode } from '../../../core/support/nodes.js';
import { memberOf } from '../../../core/support/values.js';
import { describeTarget } from '../../describe.js';
import { FIRST_RUN } from '../growth/count.js';
import type { Check, Creation, Found, Kind, Origin, Watch } from './kind.js';
import { undoThrough } from './support/advice.js';
import { isInPage } from './support/in-page.js';
import { Interceptions, unseen, type Interceptor } from './support/intercept.js';
import { firstLineOf } from './support/releases.js';
import { countSiblings, siblingSignatureOf } from './support/siblings.js';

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
    'setHTMLUnsafe',
  ],
  ShadowRoot: [...OF_PARENTS, 'setHTMLUnsafe'],
  CharacterData: OF_CHILDREN,
  Range: ['insertNode', 'surroundContents'],
  HTMLSelectElement: ['add'],
  HTMLTableElement: ['insertRow'],
  HTMLTableSectionElement: ['insertRow'],
  HTMLTableRowElement: ['insertCell'],
};

const SETTERS: Record<string, string[]> = { Element: ['innerHTML', 'outerHTML'], ShadowRoot: ['innerHTML'] };

const NO_ORIGIN: Origin = { stack: undefined };

const tagOf = (element: Element): string => domMember(element, 'localName');

const parentOf = (node: Node): Node | undefined => domMember(node, 'parentNode') ?? hostOf(node);

const elementsIn = (nodes: NodeList): Element[] => [...nodes].filter(isElement);

/** The elements that have been inserted during a check, and by what. */
class Insertions {
  readonly #check: Check;
  readonly #creations = new WeakMap<Node, Creation>();
  /** Those that were in the document before the check, or stand in the place of one that was. */
  readonly #older = new WeakSet<Node>();
  #references: WeakRef<Element>[] = [];

  constructor(check: Check) {
    this.#check = check;
  }

  note(records: MutationRecord[], origin: Origin): void {
    for (const record of records) {
      const removed = elementsIn(record.removedNodes);
      for (const element of removed) if (!this.#creations.has(element)) this.#older.add(element);
      // `innerHTML +=` replaces all the children. Each copy is taken for the one that was in its place.
      elementsIn(record.addedNodes).forEach((element, index) =>
        this.#noteOne(element, removed[index], origin),
      );
    }
  }

  #noteOne(element: Element, replaced: Element | undefined, origin: Origin): void {
    if (this.#older.has(element) || this.#creations.has(element)) return;
    const isCopy = replaced !== undefined && tagOf(replaced) === tagOf(element);
    const creation = isCopy ? this.#creations.get(replaced) : this.#check.create(origin);
    if (!creation) return void this.#older.add(element);
    this.#creations.set(element, creation);
    this.#references.push(new WeakRef(element));
  }

  /** Those in the page that are not part of another's subtree. */
  roots(): Map<Element, Creation> {
    const roots = new Map<Element, Creation>();
    this.#references = this.#references.filter((reference) => reference.deref());
    for (const reference of this.#references) {
      const element = reference.deref() as Element;
      const creation = this.#creations.get(element) as Creation;
      if (isInPage(element) && !this.#isPartOfAnother(element, creation)) roots.set(element, creation);
    }
    return roots;
  }

  /** A holder from the warm-up may fill up run by run, and so may one line nest each run's element in the last. */
  #isPartOfAnother(element: Element, own: Creation): boolean {
    for (let above = parentOf(element); above; above = parentOf(above)) {
      const other = this.#creations.get(above);
      if (other?.period === own.period) return true;
      if (other && other.period >= FIRST_RUN && firstLineOf(other.origin) !== firstLineOf(own.origin))
        return true;
    }
    return false;
  }
}

type FoundElement = Found & { element: Element };

function describe([element, creation]: [Element, Creation]): FoundElement {
  const parent = parentOf(element) as Node;
  return {
    creation,
    type: tagOf(element),
    target: describeTarget(element),
    standing: 'lasting',
    signature: siblingSignatureOf(element),
    traits: { parent: describeTarget(hostOf(parent) ?? parent) },
    get holds() {
      return [element, ...domMember(element, 'querySelectorAll').call(element, '*')];
    },
    element,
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
      if (!isNode(node) || !node.isConnected) return undefined;
      observe(node.getRootNode());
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
    countAlike: (found) => [...countSiblings((found as FoundElement[]).map(({ element }) => element))],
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
