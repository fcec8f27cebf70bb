// Adds a listener at import, and one at each call.
import { handlers, openDialog } from './dialog.ts';

import '@acme/boot'; // imports

function showSettings() {
  openDialog({ title: 'Settings' }); // calls
}

window.app = { showSettings, again: showSettings, openDialog, ...handlers, load: () => import('./lazy.js') };
