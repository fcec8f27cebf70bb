import { loggerFor } from '../tools.js';

const log = loggerFor('shortcuts');

addEventListener('keydown', () => log('Search'), {
  keys: 'Mod+k',
  preventDefault: true,
  group: 'shortcuts',
});
addEventListener('keydown', () => log('Go to inbox'), {
  keys: 'g i',
  noTyping: true,
  group: 'shortcuts',
});
addEventListener('keydown', () => log('Star'), {
  keys: 's',
  exact: true,
  noRepeat: true,
  noTyping: true,
  group: 'shortcuts',
});
