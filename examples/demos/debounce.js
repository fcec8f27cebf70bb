import { $, loggerFor } from '../tools.js';

const log = loggerFor('debounce');

$('#query').addEventListener(
  'input',
  (event) => log(`Search for ${event.currentTarget.value}`),
  { debounce: 400 },
);
$('#draft').addEventListener(
  'input',
  (event) => log(`Save ${event.currentTarget.value}`),
  {
    debounce: { wait: 400, leading: true, maxWait: 2000 },
  },
);
