import { uninstall } from '../../lib/pure.js';
import { afterSpec, replace } from './tools.js';

/** Records what reaches the browser during this spec. Call it before `install`. `on` gives a target's types. */
export function watchNativeListeners() {
  const held = new WeakMap();
  for (const [name, adds] of [
    ['addEventListener', true],
    ['removeEventListener', false],
  ]) {
    const native = EventTarget.prototype[name];
    replace(EventTarget.prototype, name, function (type, callback, options) {
      const others = (held.get(this) ?? []).filter((one) => one.type !== type || one.callback !== callback);
      held.set(this, adds ? [...others, { type, callback, options }] : others);
      return native.call(this, type, callback, options);
    });
  }
  afterSpec(() => uninstall());
  const all = (target) => held.get(target) ?? [];
  return { all, on: (target) => all(target).map(({ type }) => type) };
}
