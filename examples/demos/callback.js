import { $, loggerFor } from '../tools.js';

const log = loggerFor('callback');

// In React: onClick={makeCallback(…)}
$('#pay').onclick = Eventador.makeCallback(() => log('Paid'), {
  throttle: 2000,
  noTrailing: true,
});
