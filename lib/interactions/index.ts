// eventador/interactions. No module here does anything on import, so a bundler keeps only what is used.
export { formatKeys } from './format-keys.js';
export { onHold } from './hold/on-hold.js';
export { matchesKeys } from './matches-keys.js';
export { onOutside } from './outside/on-outside.js';
export { recordKeys } from './record-keys.js';
export { listShortcuts } from './shortcuts/list-shortcuts.js';
export { shortcuts } from './shortcuts/shortcuts.js';

export type { Unlisten } from '../core/types/api.js';
export type { HoldOptions, InteractionOptions, ListedShortcut, Shortcut, ShortcutsOptions } from './types.js';
