// Runs each example, shows its code beside it, and lists its listeners with a button to remove each by id.
import { $, make } from './tools.js';

/** The lines that only connect an example to this page. */
const WIRING = /^(import|const log) /;

/** The Remove button of each listener that was there at the last look, by its id. */
const removeButtons = new Map();

/** The button stays, so that the focus does. */
function retireButtons() {
  const live = Eventador.getListeners([...removeButtons.keys()]).map(({ id }) => id);
  for (const [id, button] of removeButtons) {
    if (live.includes(id)) continue;
    Object.assign(button, { textContent: 'Gone', ariaLabel: null, ariaDisabled: 'true', onclick: null });
    removeButtons.delete(id);
  }
}

function rowFor({ id, type }) {
  const button = make('button', { ariaLabel: `Remove the ${type} listener ${id}` }, 'Remove');
  button.onclick = () => {
    Eventador.removeListener(id);
    retireButtons();
  };
  removeButtons.set(id, button);
  return make('li', {}, make('b', {}, type), make('code', {}, id), button);
}

function listListeners(section) {
  const rows = [{ within: section }, { group: section.id }]
    .flatMap((which) => Eventador.getListeners(which))
    .map(rowFor);
  if (rows.length === 0) return '';
  return make(
    'details',
    { open: rows.length < 5 },
    make('summary', {}, 'Listeners, by id'),
    make('ul', {}, ...rows),
  );
}

function showCode(source) {
  const lineOf = (text, index) =>
    make('span', { style: `--indent: ${text.search(/\S|$/)}; --number: '${index + 1}'` }, `${text}\n`);
  const lines = source
    .trimEnd()
    .split('\n')
    .map(lineOf)
    .filter((line) => !WIRING.test(line.textContent));
  const first = lines.findIndex((line) => line.textContent.trim() !== '');
  return make('pre', {}, make('code', {}, ...lines.slice(first)));
}

async function start(section) {
  const path = `./demos/${section.id}.js`;
  const [source] = await Promise.all([fetch(path).then((response) => response.text()), import(path)]);
  section.querySelector('.live').append(listListeners(section));
  section.append(showCode(source));
}

function listContents(part) {
  const linkTo = (section) => make('a', { href: `#${section.id}` }, section.querySelector('h3').textContent);
  const links = [...part.querySelectorAll('section')].map(linkTo);
  $('nav dl').append(make('dt', {}, part.querySelector('h2').textContent), make('dd', {}, ...links));
}

for (const button of document.querySelectorAll('.opens-panel')) {
  button.onclick = () => Eventador.inspect.showPanel();
}
document.querySelectorAll('.part').forEach(listContents);
// A listener may also end by its `max`, in the panel or from the console, and no event tells of that.
setInterval(retireButtons, 100);
await Promise.all([...document.querySelectorAll('main section')].map(start));
