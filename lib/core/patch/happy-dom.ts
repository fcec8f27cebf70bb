// happy-dom hands out a form or a select as a Proxy, but calls its methods on the object behind that.
import { Object, Reflect, WeakMap } from '../support/builtins.js';

/** An element has dozens of symbols to search, and React adds over a hundred listeners to each root. */
const proxies = /* @__PURE__ */ new WeakMap<EventTarget, EventTarget>();

function findProxy(target: EventTarget): EventTarget | undefined {
  const key = Object.getOwnPropertySymbols(target).find(({ description }) => description === 'proxy');
  return key && Reflect.get(target, key);
}

/** The target as the page knows it. */
export function proxyOf(target: EventTarget): EventTarget {
  const proxy = proxies.get(target) ?? findProxy(target) ?? target;
  proxies.set(target, proxy);
  return proxy;
}
