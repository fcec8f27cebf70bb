import { shareAdder } from '../core/listener/adder.js';
import { basePrototypeOf } from '../core/patch/holders.js';
import { installPatch } from '../core/patch/install.js';
import { hideFromFirstRelease, isHiddenFromFirstRelease } from '../core/registry/first-release.js';
import type { Replacement } from '../core/registry/model.js';
import { shared } from '../core/registry/shared.js';
import { homeGlobal } from '../core/support/globals.js';
import { PLAIN_ADDER, SLIM_REVISION } from './plain-adder.js';

export function installSlim(global: object = homeGlobal()): void {
  const prototype = basePrototypeOf(global) ?? global;
  const replacements = (): Replacement[] => shared().patches.get(prototype) ?? [];
  const isSlim = shareAdder(PLAIN_ADDER).revision === SLIM_REVISION;
  // 1.0 and 1.1 share no adder, so a slim patch on top of theirs would take their options away.
  const hasOlderPatch = isSlim && !replacements().every(isHiddenFromFirstRelease);
  if (hasOlderPatch) return;
  installPatch(PLAIN_ADDER, global);
  if (isSlim) replacements().forEach(hideFromFirstRelease);
}
