// Puts the panel together, and keeps it up to date.
import { Math, root, WeakRef } from '../../core/support/builtins.js';
import { clockTime } from '../../core/support/clock.js';
import { scanListeners } from './scan.js';
import { createChart } from './chart.js';
import { dockButtons } from './dock.js';
import { html, on, setChildren, setText, span } from './dom.js';
import { wordsOf } from './filter.js';
import { focusedElement, Layer } from './layer.js';
import { List } from './list/list.js';
import { Outline } from './outline.js';
import { Sites } from './sites.js';
import { createTabs } from './tabs.js';
import { ElementView } from './views/element.js';
import { EventsView } from './views/events.js';
import { ListenersView } from './views/listeners.js';
import type { Services, View } from './views/view.js';

const REFRESH_MS = 1000;

/** On a crowded page the panel refreshes less often, so that it takes no more than these shares of the time. */
const SHARE_WHEN_IDLE = 0.01;
const SHARE_WHEN_CHANGING = 0.05;

interface Tab {
  view: View;
  list: List;
}

export class Panel {
  readonly #summary = span('summary');
  readonly #chart = createChart();
  readonly #filter = html('input', {
    type: 'search',
    'aria-label': 'Filter',
    placeholder: 'Filter by type, target, name or site',
  });
  readonly #viewArea = html('div', { class: 'view' });
  readonly #hint = html('p', { class: 'hint' });
  readonly #element = html('section', { class: 'panel', 'aria-label': 'Eventador', lang: 'en' });
  readonly #outline = new Outline();
  readonly #sites = new Sites(() => this.#showSites());
  readonly #listenersView = new ListenersView(this.#sites);
  readonly #opener: WeakRef<Element> | undefined;
  readonly #layer: Layer;
  readonly #tabs: Tab[];
  #current: Tab;
  #signature: string | undefined;
  #timer: number | undefined;
  #isOpen = true;

  constructor() {
    const opener = focusedElement();
    this.#opener = opener && new WeakRef(opener);
    this.#layer = new Layer(this.#outline.element, this.#element);
    const services: Services = {
      host: this.#layer.host,
      sites: this.#sites,
      outline: (find) => this.#outline.show(find),
      startOver: () => this.#startOver(),
    };
    this.#tabs = [this.#listenersView, new ElementView(services), new EventsView(services)].map((view) =>
      this.#tabFor(view),
    );
    this.#current = this.#tabs[0] as Tab;
    this.#assemble();
    this.#tick();
    this.#filter.focus({ preventScroll: true });
  }

  close(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    const hadFocus = this.#layer.root.activeElement !== null;
    root.clearTimeout(this.#timer);
    for (const { view } of this.#tabs) view.close?.();
    this.#outline.show(undefined);
    this.#layer.remove();
    if (hadFocus) (this.#opener?.deref() as HTMLElement | undefined)?.focus();
  }

  #tabFor(view: View): Tab {
    const list = new List(view.name, {
      fallback: this.#filter,
      onActed: () => this.#refresh(),
      onPointed: (item) => this.#outline.show(item?.findTarget),
    });
    return { view, list };
  }

  #assemble(): void {
    const names = this.#tabs.map(({ view }) => view.name);
    const tabs = createTabs(names, this.#viewArea, (index) => this.#choose(this.#tabs[index] as Tab));
    const body = html(
      'div',
      { class: 'body' },
      html('div', { class: 'bar-of-views' }, tabs, this.#filter),
      this.#viewArea,
      this.#hint,
    );
    const buttons = dockButtons(this.#element, body, () => this.close());
    const header = html(
      'div',
      { class: 'header' },
      html('h2', {}, 'Eventador'),
      this.#summary,
      this.#chart.element,
      ...buttons,
    );
    this.#element.append(header, body);
    on(this.#filter, 'input', () => this.#startOver());
    on(this.#element, 'keydown', (event) => event.key === 'Escape' && this.#escape(event));
    on(this.#element, 'mouseleave', () => this.#outline.show(undefined));
  }

  #choose(tab: Tab): void {
    if (tab !== this.#current) this.#current.view.leave?.();
    this.#current = tab;
    this.#outline.show(undefined);
    this.#startOver();
    this.#refresh();
  }

  #escape(event: KeyboardEvent): void {
    if (event.isComposing || this.#current.view.takesEscape) return;
    // It would also close a dialog that the panel is in.
    event.preventDefault();
    if (this.#filter.value === '') return this.close();
    this.#filter.value = '';
    this.#startOver();
  }

  #draw({ startsOver = false } = {}): void {
    const { view, list } = this.#current;
    const { level, whenEmpty, hint } = view.show(wordsOf(this.#filter.value));
    setChildren(this.#viewArea, view.toolbar ? [view.toolbar, list.element] : [list.element]);
    if (startsOver) list.startOver(level, whenEmpty);
    else list.update(level, whenEmpty);
    setText(this.#hint, hint);
    setText(this.#summary, this.#listenersView.summary);
  }

  #startOver(): void {
    this.#draw({ startsOver: true });
  }

  #showSites(): void {
    if (!this.#isOpen) return;
    this.#listenersView.regroup();
    this.#draw();
  }

  /** Looks at the page again, and gives the number of its listeners. */
  #refresh(): number {
    const startedAt = clockTime();
    const { listeners, signature } = scanListeners();
    const hasChanged = signature !== this.#signature;
    this.#signature = signature;
    if (hasChanged) this.#listenersView.collect(listeners);
    this.#draw();
    this.#outline.place();
    const wait = (clockTime() - startedAt) / (hasChanged ? SHARE_WHEN_CHANGING : SHARE_WHEN_IDLE);
    root.clearTimeout(this.#timer);
    if (this.#isOpen) this.#timer = root.setTimeout(() => this.#tick(), Math.max(REFRESH_MS, wait));
    return listeners.length;
  }

  #tick(): void {
    this.#layer.keepOnTop();
    this.#current.list.settle();
    this.#chart.add(this.#refresh());
  }
}
