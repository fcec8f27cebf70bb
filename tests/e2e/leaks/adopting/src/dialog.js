import { onEscape } from './keys.js';

export function openDialog() {
  const stop = onEscape(() => stop());
  return { close: stop };
}
