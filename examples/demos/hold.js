import { $, loggerFor } from '../tools.js';

const log = loggerFor('hold');

const { onHold } = Eventador.interactions;

$('#photo').onclick = () => log('Opened');
onHold($('#photo'), () => log('Selected'));
