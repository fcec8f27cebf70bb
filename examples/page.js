// Runs each example, shows its code beside it, and lists its listeners with a button to remove each by id.
const make = (tag, properties, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};

/** The lines that only connect an example to this page. */
const WIRING = /^(import|const log) .*\n+/gm;

function listListeners(section) {
  const listeners = [{ within: section }, { group: section.id }].flatMap((which) =>
    Eventador.getListeners(which),
  );
  const items = listeners.map(({ id, type }) => {
    const button = make('button', { ariaLabel: `Remove the ${type} listener ${id}` }, 'Remove');
    button.onclick = () => {
      // False once its `max` has ended it.
      button.textContent = Eventador.removeListener(id) ? 'Removed' : 'Had ended';
      button.ariaLabel = null;
      button.ariaDisabled = 'true';
      button.onclick = null;
    };
    return make('li', {}, make('b', {}, type), make('code', {}, id), button);
  });
  const list = make('ul', {}, ...items);
  return items.length
    ? make('details', { open: items.length < 5 }, make('summary', {}, 'Listeners, by id'), list)
    : '';
}

async function start(section) {
  const path = `./demos/${section.id}.js`;
  const [source] = await Promise.all([fetch(path).then((response) => response.text()), import(path)]);
  section.querySelector('.live').append(listListeners(section));
  section.append(make('pre', { tabIndex: 0 }, make('code', {}, source.replace(WIRING, ''))));
}

await Promise.all([...document.querySelectorAll('main section')].map(start));
