// Read-only collections that store nothing: each look asks the functions behind them.
import { bare } from '../../core/support/bare.js';
import { Map, Proxy, Set, Symbol, TypeError } from '../../core/support/builtins.js';
import { isString } from '../../core/support/values.js';

/** Gives undefined for a key that is absent. */
type Lookup<Key, Value> = (key: Key) => Value | undefined;

function refuseChange(): never {
  throw new TypeError('Eventador: registry is read-only. Use on() and off().');
}

/** A real Map would keep its keys alive. This one stays empty inside, and extends Map to pass `instanceof`. */
export class LiveMap<Key, Value> extends Map<Key, Value> {
  readonly #keys: () => Key[];
  readonly #lookUp: Lookup<Key, Value>;

  /** `keys` may repeat itself, but names only keys that are present. */
  constructor(keys: () => Key[], lookUp: Lookup<Key, Value>) {
    super();
    this.#keys = keys;
    this.#lookUp = lookUp;
  }

  override get size(): number {
    return new Set(this.#keys()).size;
  }

  override get(key: Key): Value | undefined {
    return this.#lookUp(key);
  }

  override has(key: Key): boolean {
    return this.#lookUp(key) !== undefined;
  }

  override keys(): MapIterator<Key> {
    return this.#copy().keys();
  }

  override values(): MapIterator<Value> {
    return this.#copy().values();
  }

  override entries(): MapIterator<[Key, Value]> {
    return this.#copy().entries();
  }

  override [Symbol.iterator](): MapIterator<[Key, Value]> {
    return this.entries();
  }

  override forEach(visit: (value: Value, key: Key, map: Map<Key, Value>) => void, self?: unknown): void {
    for (const [key, value] of this) visit.call(self, value, key, this);
  }

  override set(): never {
    return refuseChange();
  }

  override delete(): never {
    return refuseChange();
  }

  override clear(): never {
    return refuseChange();
  }

  #copy(): Map<Key, Value> {
    const copy = new Map<Key, Value>();
    for (const key of new Set(this.#keys())) copy.set(key, this.#lookUp(key) as Value);
    return copy;
  }
}

/** An object with a property for each of `names` that is present, and no other: not even `toString`. */
export function liveRecord<Value>(
  names: () => Iterable<string>,
  lookUp: Lookup<string, Value>,
): Readonly<Record<string, Value | undefined>> {
  const get = (name: string | symbol): Value | undefined => (isString(name) ? lookUp(name) : undefined);
  const has = (name: string | symbol): boolean => get(name) !== undefined;
  const refuse = (): boolean => false;
  const describe = (name: string | symbol): PropertyDescriptor =>
    bare({ value: get(name), enumerable: true, configurable: true });
  const traps = bare<ProxyHandler<Record<string, Value>>>({
    get: (_target, name) => get(name),
    has: (_target, name) => has(name),
    ownKeys: () => [...names()].filter(has),
    getOwnPropertyDescriptor: (_target, name) => (has(name) ? describe(name) : undefined),
    defineProperty: refuse,
    deleteProperty: refuse,
    // A frozen proxy could no longer report new properties.
    preventExtensions: refuse,
  });
  return new Proxy({}, traps);
}
