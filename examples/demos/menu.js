import { $, loggerFor } from '../tools.js';

const log = loggerFor('menu');

const { onOutside, shortcuts } = Eventador.interactions;
const button = $('#actions');
const menu = $('#choices');
let whileOpen;

function open() {
  menu.hidden = false;
  button.ariaExpanded = 'true';
  whileOpen = Eventador.scope(() => {
    onOutside([menu, button], close);
    shortcuts({ Escape: close }, { modal: true });
  });
}

function close() {
  if (menu.matches(':focus-within')) button.focus();
  menu.hidden = true;
  button.ariaExpanded = 'false';
  whileOpen.remove();
}

button.onclick = () => (menu.hidden ? open() : close());
menu.onclick = ({ target }) => {
  if (target === menu) return;
  log(target.textContent);
  close();
};
