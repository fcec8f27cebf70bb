import { $, loggerFor } from '../tools.js';

const log = loggerFor('held');

const pad = $('#pad');

pad.addEventListener('click', () => log('Click with A or B'), {
  keys: ['a', 'b'],
});
pad.addEventListener('click', () => log('Click with both'), {
  keys: ['a', 'b'],
  pressAll: true,
});
pad.addEventListener('mousemove', () => log('Shift and drag'), {
  keys: 'Shift+leftmouse',
});
pad.addEventListener('wheel', () => log('Z and wheel'), {
  keys: 'z',
  preventDefault: true,
});
