// Follows, from a MutationObserver's records, which elements have come into the document, and by which line.
import { Map, WeakMap, WeakRef, WeakSet } from '../../../../core/support/builtins.js';
import { domMember, hostOf, isElement } from '../../../../core/support/nodes.js';
import { describeTarget } from '../../../describe.js';
import { FIRST_RUN } from '../../growth/count.js';
import type { Check, Creation, Origin } from '../kind.js';
import { firstLineOf } from './identity.js';
import { isInPage } from './in-page.js';

export const tagOf = (element: Element): string => domMember(element, 'localName');

export const parentOf = (node: Node): Node | undefined => domMember(node, 'parentNode') ?? hostOf(node);

const elementsIn = (nodes: NodeList): Element[] => [...nodes].filter(isElement);

const reported = /* @__PURE__ */ new WeakSet<Node>();

/** To insert an element again only moves it, so a retry of a test that leaked it would add nothing, and pass. */
export const countMovesOf = (element: Element): void => void reported.add(element);

export class Insertions {
  readonly #check: Check;
  readonly #creations = new WeakMap<Node, Creation>();
  /** Those that were in the document before the check, or stand in the place of one that was. */
  readonly #older = new WeakSet<Node>();
  /** For those that have been taken out of a new subtree, the period in which that came. */
  readonly #arrivals = new WeakMap<Node, number>();
  readonly #gains = new WeakMap<Node, number>();
  #references: WeakRef<Element>[] = [];

  constructor(check: Check) {
    this.#check = check;
  }

  note(records: MutationRecord[], origin: Origin): void {
    for (const { target, addedNodes, removedNodes } of records) {
      const [added, removed] = [elementsIn(addedNodes), elementsIn(removedNodes)];
      if (this.#check.period >= FIRST_RUN)
        this.#gains.set(target, this.gainOf(target) + added.length - removed.length);
      for (const element of removed) this.#noteRemoved(element, target);
      added.forEach((element, index) => {
        const replaced = removed[index];
        const isCopy = replaced !== undefined && this.#isCopy(element, replaced, added.length);
        this.#noteAdded(element, isCopy ? replaced : undefined, origin);
      });
    }
  }

  /** How many more children a node has than before the runs. A list that drops a row for each new one has none. */
  gainOf(parent: Node): number {
    return this.#gains.get(parent) ?? 0;
  }

  /** `innerHTML +=` replaces all the children. Each copy is taken for the one that was in its place. */
  #isCopy(element: Element, replaced: Element, count: number): boolean {
    // A single one may be a wrapper, into which the other is about to be moved.
    const lookOf = count === 1 && this.#check.repeats ? describeTarget : tagOf;
    return lookOf(element) === lookOf(replaced);
  }

  #isKnown(node: Node): boolean {
    return this.#creations.has(node) || this.#older.has(node);
  }

  #noteRemoved(element: Element, parent: Node): void {
    if (this.#isKnown(element)) return;
    let above: Node | undefined = parent;
    while (above && !this.#isKnown(above)) above = parentOf(above);
    const subtree = above && this.#creations.get(above);
    if (subtree) this.#arrivals.set(element, subtree.period);
    else this.#older.add(element);
  }

  #noteAdded(element: Element, original: Element | undefined, origin: Origin): void {
    if (reported.has(element)) this.#older.delete(element);
    if (this.#isKnown(element)) return;
    if (original && this.#older.has(original)) return void this.#older.add(element);
    const creation = (original && this.#creations.get(original)) ?? {
      ...this.#check.create(origin),
      period: this.#arrivals.get(original ?? element) ?? this.#check.period,
    };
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
