// Every table, weakly, in the order of their slots. A finalization cell for each would cost more than the rest of an
// add, so a single one reports each garbage collection, and the list is then swept if that is worth it.
import { FinalizationRegistry, Math } from '../support/builtins.js';
import type { Slots, Table, TablesByTarget } from './model.js';

/** After a collection, this many slots are looked at to judge the rest. */
const SAMPLE_SIZE = 256;

/** A sweep costs the whole list, so it waits until this share of it is unused. */
const SHARE_WORTH_A_SWEEP = 1 / 32;

export class SlotList implements Slots {
  #slots: number[] = [];
  #references: WeakRef<Table>[] = [];
  #collections = 0;
  readonly #tablesByTarget: TablesByTarget;
  readonly #afterCollection = new FinalizationRegistry<void>(() => this.#review());

  constructor(tablesByTarget: TablesByTarget) {
    this.#tablesByTarget = tablesByTarget;
  }

  get size(): number {
    return this.#slots.length;
  }

  get last(): number {
    return this.#slots[this.size - 1] ?? 0;
  }

  get(slot: number): WeakRef<Table> | undefined {
    const index = this.#countBelow(slot);
    return this.#slots[index] === slot ? this.#references[index] : undefined;
  }

  set(slot: number, reference: WeakRef<Table>): void {
    if (this.size === 0) this.#awaitCollection();
    if (slot > this.last) {
      this.#slots.push(slot);
      this.#references.push(reference);
    } else {
      // Slots start again from 0 after 2³² adds.
      const index = this.#countBelow(slot);
      this.#slots.splice(index, 0, slot);
      this.#references.splice(index, 0, reference);
    }
  }

  forEach(visit: (reference: WeakRef<Table>) => void): void {
    for (const reference of this.#references) visit(reference);
  }

  after(slot: number, most: number): WeakRef<Table>[] {
    const start = this.#countBelow(slot + 1);
    return this.#references.slice(start, start + most);
  }

  #countBelow(slot: number): number {
    let low = 0;
    let high = this.size;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#slots[middle] as number) < slot) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #awaitCollection(): void {
    this.#afterCollection.register({}, undefined);
  }

  #review(): void {
    this.#collections++;
    if (this.#unusedShare() >= SHARE_WORTH_A_SWEEP) this.#sweep();
    if (this.size > 0) this.#awaitCollection();
  }

  /** The sample starts somewhere else each time, so that no pattern of use hides from it for good. */
  #unusedShare(): number {
    const stride = Math.ceil(this.size / SAMPLE_SIZE);
    let unused = 0;
    for (let index = this.#collections % stride; index < this.size; index += stride) {
      if (!this.#references[index]?.deref()?.size) unused += stride;
    }
    return unused / this.size;
  }

  /** An emptied table stays until now, because its target usually gets another listener or is dropped. */
  #sweep(): void {
    const references = this.#references;
    this.#slots = [];
    this.#references = [];
    for (const reference of references) {
      const table = reference.deref();
      if (!table || this.#tablesByTarget.get(table.target) !== table) continue;
      if (table.size === 0) this.#tablesByTarget.delete(table.target);
      else {
        this.#slots.push(table.slot);
        this.#references.push(reference);
      }
    }
  }
}
