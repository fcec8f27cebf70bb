// Mounts and unmounts 10,000 rows, each with two listeners. Each gives milliseconds.
import { html, nothing, render as renderLit } from 'lit';
import { h, render as renderVue } from 'vue';
import { collect, ratio, time } from './timing.js';

const ROWS = Array.from({ length: 10_000 }, (_, index) => index);

const APPS = {
  Vue: [
    (main) =>
      renderVue(
        h(
          'ul',
          ROWS.map((row) =>
            h('li', { key: row, onMouseover: () => row }, [
              h('span', `Row ${row}`),
              h('button', { onClick: () => row }, 'Remove'),
            ]),
          ),
        ),
        main,
      ),
    (main) => renderVue(null, main),
  ],
  Lit: [
    (main) =>
      renderLit(
        html`<ul>
          ${ROWS.map((row) => html`<li @mouseover=${() => row}><span>Row ${row}</span><button @click=${() => row}>Remove</button></li>`)}
        </ul>`,
        main,
      ),
    (main) => renderLit(nothing, main),
  ],
};

function mountAndUnmount([mount, unmount], withLayout) {
  const main = document.body.appendChild(document.createElement('main'));
  const taken = time(() => {
    for (const step of [mount, unmount]) {
      step(main);
      if (withLayout) main.getBoundingClientRect();
    }
  });
  main.remove();
  return taken;
}

export async function measureApps() {
  const ratios = {};
  for (const [name, app] of Object.entries(APPS)) {
    const compare = (withLayout) =>
      ratio(
        () => (Eventador.install(), mountAndUnmount(app, withLayout)),
        () => (Eventador.uninstall(), mountAndUnmount(app, withLayout)),
        { rounds: 21, warmUps: 3, between: collect },
      );
    ratios[name] = { 'With layout': await compare(true), 'Script alone': await compare(false) };
  }
  return ratios;
}
