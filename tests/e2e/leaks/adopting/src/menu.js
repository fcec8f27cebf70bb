import { onEscape } from './keys.js';

export function openMenu() {
  const stop = onEscape(() => stop());
  return { close: stop };
}
