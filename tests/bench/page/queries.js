// One removal for each row of a list. Ten times the rows should take ten times as long.
import { ratio, time } from './timing.js';

const FILTERS = {
  '`{ within: row }`': (row) => ({ within: row }),
  '`{ group }`': (row) => ({ group: row.id }),
  '`{ target }`': (row) => ({ target: row.firstChild }),
};

function removeEachRow(count, filterFor) {
  const list = document.body.appendChild(document.createElement('ul'));
  const rows = Array.from({ length: count }, (_, index) => {
    const row = list.appendChild(Object.assign(document.createElement('li'), { id: `row-${index}` }));
    row.appendChild(document.createElement('button')).addEventListener('click', () => row, { group: row.id });
    return row;
  });
  let removed = 0;
  const taken = time(() => rows.forEach((row) => (removed += Eventador.removeListeners(filterFor(row)))));
  list.remove();
  if (removed !== count) throw new Error(`${removed} of ${count} listeners were removed.`);
  return taken;
}

export async function measureQueries() {
  const ratios = {};
  for (const [name, filterFor] of Object.entries(FILTERS)) {
    ratios[name] = await ratio(
      () => removeEachRow(1000, filterFor),
      () => removeEachRow(100, filterFor),
    );
  }
  return ratios;
}
