import { $, make } from '../tools.js';

const view = $('#view');
const themeWatchers = new Set();

// Each shows its view, and gives its clean-up.
const ROUTES = {
  '#/chart'() {
    const draw = () => {
      view.textContent = `A chart, ${view.clientWidth} px wide`;
    };
    draw();
    addEventListener('resize', () => draw());
    // A leak: this is another function.
    return () => removeEventListener('resize', () => draw());
  },
  '#/clock'() {
    const time = make('time');
    const tick = () => {
      time.textContent = new Date().toLocaleTimeString();
    };
    tick();
    view.replaceChildren(time);
    // A leak: nothing clears it.
    setInterval(tick, 1000);
  },
  '#/network'() {
    const show = () => {
      view.textContent = `Online: ${navigator.onLine}`;
    };
    show();
    addEventListener('offline', show);
    return () => removeEventListener('offline', show);
  },
};

let cleanUp;
function route() {
  cleanUp?.();
  view.textContent = 'Choose a route.';
  cleanUp = ROUTES[location.hash]?.();
}
addEventListener('hashchange', route);
route();

$('#preferences').onclick = () => {
  const done = make('button', {}, 'Close');
  const text = make('p', {}, 'This follows the theme.');
  const dialog = make('dialog', {}, text, done);
  dialog.ariaLabel = 'Preferences';
  // A leak: the Set keeps every dialog.
  themeWatchers.add((theme) => (dialog.className = theme));
  done.onclick = () => dialog.close();
  dialog.onclose = () => dialog.remove();
  document.body.append(dialog);
  dialog.showModal();
};
