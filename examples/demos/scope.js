import { $, loggerFor } from '../tools.js';

const log = loggerFor('scope');

// Someone else's code
function oldWidget() {
  addEventListener('pointerdown', () => log('A click'));
  addEventListener('keydown', () => log('A key'));
}

// Yours
let widget;
$('#running').onchange = ({ target }) => {
  if (target.checked) widget = Eventador.scope(oldWidget);
  else log(`Removed ${widget.remove()} listeners`);
};
