// A target keeps its table in a private field, which no reflection can see. Unlike a WeakMap's entry, that costs
// the collector nothing extra, so the benchmark's ratios stay level as the number of targets grows.
import { isWindow } from '../support/globals.js';
import { PerTarget } from '../support/per-target.js';
import type { Table, TablesByTarget } from './model.js';

/** Its constructor gives back its argument, so a subclass's fields are put on that object. */
class Existing {
  constructor(object: object) {
    return object;
  }
}

class TableField extends Existing {
  #table: Table | undefined;

  constructor(target: object, table: Table | undefined) {
    super(target);
    this.#table = table;
  }

  static read(target: object): Table | undefined {
    try {
      return #table in target ? target.#table : undefined;
    } catch {
      // A window of another origin refuses even this question.
      return undefined;
    }
  }

  static write(target: object, table: Table | undefined): void {
    if (#table in target) target.#table = table;
    else new TableField(target, table);
  }
}

/** A window must not get the field, since it outlives its page. An engine may refuse a frozen object too. */
function tryToWriteField(target: EventTarget, table: Table | undefined): boolean {
  try {
    if (isWindow(target)) return false;
    TableField.write(target, table);
    return true;
  } catch {
    return false;
  }
}

export class TablesInFields implements TablesByTarget {
  readonly #withoutField = new PerTarget<Table>();

  get(target: EventTarget): Table | undefined {
    return TableField.read(target) ?? this.#withoutField.get(target);
  }

  set(target: EventTarget, table: Table): void {
    if (!tryToWriteField(target, table)) this.#withoutField.set(target, table);
  }

  delete(target: EventTarget): void {
    if (!tryToWriteField(target, undefined)) this.#withoutField.delete(target);
  }
}
