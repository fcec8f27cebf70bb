import { $, loggerFor } from '../tools.js';

const log = loggerFor('ids');

const id = $('#greet').addEventListener('click', () =>
  log('Hello'),
);

$('#silence').onclick = () => {
  log(`Removed: ${Eventador.removeListener(id)}`);
};
