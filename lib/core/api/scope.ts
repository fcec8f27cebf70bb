import { requirePatch } from '../registry/page-wide.js';
import { shared } from '../registry/shared.js';
import { check, FUNCTION } from '../support/check.js';
import { disposeSymbol } from '../support/disposal.js';
import type { Disposal } from '../types/disposal.js';
import type { ListenerId } from '../types/listeners.js';
import { removeListeners } from './control.js';

/** The listeners that were added while a function ran. */
export type Scope = Disposal & {
  /** Their ids, oldest first. */
  ids: ListenerId[];
  /** Removes those that are still live, and returns how many. */
  remove(): number;
};

/**
 * Collects every listener that anyone adds during the synchronous part of `fn`. If it throws, they are removed.
 * @throws Error if the patch is not installed.
 * @example const widget = scope(() => new LegacyWidget(element)); widget.remove();
 */
export function scope(fn: () => unknown): Scope {
  check('fn', fn, FUNCTION);
  requirePatch('scope');
  const { scopes } = shared();
  const ids: ListenerId[] = [];
  const remove = (): number => removeListeners(ids);
  scopes.push(ids);
  try {
    fn();
  } catch (error) {
    remove();
    throw error;
  } finally {
    scopes.pop();
  }
  return { ids, remove, [disposeSymbol()]: remove };
}
