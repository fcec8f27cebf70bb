import { Object, WeakMap } from './builtins.js';
import { isWindow } from './globals.js';

/** A frame keeps its window object when it loads another page, but that gets a new prototype. */
const pageOf = (target: object): object => (isWindow(target) && Object.getPrototypeOf(target)) || target;

/** A WeakMap in which a window's entry lasts only as long as the page that it shows. */
export class PerTarget<Value> {
  readonly #byTarget = new WeakMap<object, WeakMap<object, Value>>();

  get(target: object): Value | undefined {
    return this.#byTarget.get(target)?.get(pageOf(target));
  }

  set(target: object, value: Value): void {
    this.#byTarget.set(target, new WeakMap<object, Value>().set(pageOf(target), value));
  }

  delete(target: object): void {
    this.#byTarget.delete(target);
  }
}
