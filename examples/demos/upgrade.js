import { $, loggerFor } from '../tools.js';

const log = loggerFor('upgrade');

// Someone else's code
function oldPlugin(field) {
  field.addEventListener('input', () => {
    log(`Search for ${field.value}`);
  });
}

// Yours, before that runs
Eventador.upgrade(
  { type: 'input', target: '#patient' },
  { debounce: 400 },
);

oldPlugin($('#eager'));
oldPlugin($('#patient'));
