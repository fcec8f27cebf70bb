import { $, loggerFor } from '../tools.js';

const log = loggerFor('delegate');

function pick() {
  log(`Picked ${this.textContent}`);
}

$('#fruit').addEventListener('click', pick, {
  delegate: 'button',
  when: () => $('#open').checked,
  stopPropagation: true,
});
$('#shop').addEventListener('click', () =>
  log('The click went past'),
);
