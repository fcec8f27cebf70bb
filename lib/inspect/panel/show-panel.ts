import { addUnlisted, pause, removeListeners, resume } from '../../inner.js';
import type { Which } from '../../types/listeners.js';
import { createChart } from './chart.js';
import { counted, html } from './dom.js';
import { createList } from './list.js';
import { createOutline } from './outline.js';
import { collectRows, filterRows, takeCensus, type Row } from './rows.js';
import { applyStyles } from './styles.js';

const REFRESH_MS = 1000;

/** On a crowded page the panel refreshes less often, so that it takes no more than this share of the time. */
const LARGEST_SHARE = 0.05;

const ACTIONS: Record<string, (which: Which) => number> = {
  Pause: pause,
  Resume: resume,
  Remove: removeListeners,
};

/** The page's shortcuts and click-away handlers should not answer to what is done in the panel. */
const KEPT_INSIDE = ['keydown', 'keyup', 'keypress', 'input', 'click', 'mousedown', 'pointerdown'];

let closeOpenPanel: (() => void) | undefined;

/**
 * Shows an overlay of the page's listeners, leaks first, with buttons to pause and remove them.
 * It takes the place of one that is open already. Escape closes it.
 * @returns a function that closes it.
 */
export function showPanel(): () => void {
  closeOpenPanel?.();
  const opener = document.activeElement && new WeakRef(document.activeElement as HTMLElement);
  const summary = html('span', { class: 'summary' });
  const closeButton = html('button', { type: 'button' }, 'Close');
  const filter = html('input', {
    type: 'search',
    'aria-label': 'Filter',
    placeholder: 'Filter by type, target or call site',
  });
  const [chart, list, outline] = [createChart(), createList(filter), createOutline()];
  const header = html('header', {}, html('h2', {}, 'Eventador'), summary, closeButton);
  const panel = html(
    'section',
    { class: 'panel', 'aria-label': 'Event listeners' },
    header,
    chart.element,
    filter,
    list.element,
  );
  const host = document.createElement('eventador-panel');
  const root = host.attachShadow({ mode: 'open' });
  let rows: Row[] = [];
  let shownSignature: string | undefined;
  let timer: number | undefined;

  const showRows = (): void => list.show(filterRows(rows, filter.value));

  function refresh(): void {
    const startedAt = performance.now();
    const { count, signature } = takeCensus();
    chart.add(count);
    if (signature !== shownSignature) {
      shownSignature = signature;
      rows = collectRows();
      const leaks = rows.filter(({ leak }) => leak).length;
      summary.textContent = `${counted(count, 'listener')}, ${counted(leaks, 'leak')}`;
      showRows();
    }
    clearTimeout(timer);
    timer = setTimeout(refresh, Math.max(REFRESH_MS, (performance.now() - startedAt) / LARGEST_SHARE));
  }

  function close(): void {
    const hadFocus = root.activeElement;
    clearTimeout(timer);
    host.remove();
    if (closeOpenPanel === close) closeOpenPanel = undefined;
    if (hadFocus) opener?.deref()?.focus();
  }

  function act(button: HTMLElement): void {
    const action = ACTIONS[button.dataset.action ?? ''];
    const row = list.rowAt(button);
    if (!action || !row) return;
    action(row.ids);
    refresh();
  }

  // Handed down, so that the panel lists none of its own listeners and no rule or scope takes them.
  const on = (target: EventTarget, type: string, handler: (event: KeyboardEvent) => unknown): void =>
    addUnlisted(target, type, handler);
  on(closeButton, 'click', close);
  on(filter, 'input', showRows);
  on(list.element, 'click', ({ target }) => act(target as HTMLElement));
  on(panel, 'keydown', ({ key }) => key === 'Escape' && close());
  for (const type of ['mouseover', 'focusin'])
    on(panel, type, ({ target }) => outline.show(list.rowAt(target as Element)));
  for (const type of ['mouseleave', 'focusout']) on(panel, type, () => outline.show(undefined));
  for (const type of KEPT_INSIDE) on(root, type, (event) => event.stopPropagation());

  applyStyles(root);
  root.append(outline.element, panel);
  // Outside the body, whose transforms would move it and whose content a framework may replace.
  document.documentElement.append(host);
  refresh();
  filter.focus({ preventScroll: true });
  return (closeOpenPanel = close);
}
