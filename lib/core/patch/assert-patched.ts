// A leak check that cannot see the window or the document would pass in silence.
import { onlyForwards } from '../native/later-patch.js';
import { end } from '../registry/end.js';
import { listenersOn } from '../registry/find.js';
import type { Method, Replacement } from '../registry/model.js';
import { requirePatch } from '../registry/page-wide.js';
import { shared } from '../registry/shared.js';
import { Error } from '../support/builtins.js';
import { homeGlobal, isWindowOrWorker } from '../support/globals.js';
import { isNative } from '../support/values.js';
import { basePrototypeOf, lockedMethodOf } from './holders.js';
import { isPatched } from './install.js';

const TEST_TYPE = 'eventador-probe';

/** Adds a listener as a page would, and looks whether the registry has seen it. */
function testListenerIsListed(target: EventTarget): boolean {
  const callback = (): void => {};
  target.addEventListener(TEST_TYPE, callback);
  const seen = listenersOn(target).filter(({ type }) => type === TEST_TYPE);
  target.removeEventListener(TEST_TYPE, callback);
  seen.forEach(end);
  return seen.length > 0;
}

function reachesPatch(target: EventTarget, replacements: Replacement[]): boolean {
  const method = target.addEventListener as Method;
  if (isPatched(method, replacements)) return true;
  const wasRestored = replacements.some(([, , , before]) => before === method);
  // A spy lies on top of the patch and hands calls on. It would count a test listener.
  const isSpy = !wasRestored && !isNative(method) && onlyForwards(method);
  return isSpy || testListenerIsListed(target);
}

/** Why the patch does not see the listeners of the window and the document, if it does not. */
function whyNotPatched(view: Window): string | undefined {
  const prototype = basePrototypeOf(view);
  const locked = (prototype && lockedMethodOf(prototype)) ?? lockedMethodOf(view);
  const replacements = (prototype && shared().patches.get(prototype)) ?? [];
  const isWindowPatched = isPatched(view.addEventListener, replacements);
  if (locked && !isWindowPatched) return `${locked} is read-only here, so it cannot be patched.`;
  if (replacements.length === 0) return 'Call install() first.';
  if (!reachesPatch(view, replacements)) return 'window.addEventListener bypasses it. Call install() again.';
  if (!reachesPatch(view.document, replacements)) return 'document.addEventListener bypasses it.';
  return undefined;
}

/** Throws unless the patch is installed and, where there is a window and a document, sees their listeners. */
export function assertPatched(feature: string): void {
  const view = homeGlobal();
  if (!isWindowOrWorker(view) || !view.document) return requirePatch(feature);
  const cause = whyNotPatched(view as unknown as Window);
  if (cause) throw new Error(`Eventador: ${feature} needs the patch. ${cause}`);
}
