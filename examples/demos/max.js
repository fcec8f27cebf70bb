import { $, loggerFor } from '../tools.js';

const log = loggerFor('max');

$('#ticket').addEventListener(
  'click',
  (event, { calls, data }) => log(`${data.name} ${calls} of 3`),
  {
    max: 3,
    metadata: { name: 'Ticket' },
  },
);
