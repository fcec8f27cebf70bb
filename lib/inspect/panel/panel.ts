// Puts the panel together, and keeps it up to date.
import { Math, root } from '../../core/support/builtins.js';
import { clockTime } from '../../core/support/clock.js';
import { scanListeners } from './scan.js';
import { createChart } from './chart.js';
import { createDock, type Dock } from './dock.js';
import { html, on, setChildren, setText, span } from './dom.js';
import { wordsOf } from './filter.js';
import { FOCUS_KEY, FocusKey } from './focus-key.js';
import { Layer } from './layer.js';
import { List } from './list/list.js';
import { Outline } from './outline.js';
import { Sites } from './sites.js';
import { createTabs } from './tabs.js';
import { ElementView } from './views/element.js';
import { EventsView, type KeptRecording } from './views/events.js';
import { ListenersView } from './views/listeners.js';
import type { Services, View } from './views/view.js';

const REFRESH_MS = 1000;

/** On a crowded page the panel refreshes less often, so that it takes no more than these shares of the time. */
const SHARE_WHEN_IDLE = 0.01;
const SHARE_WHEN_CHANGING = 0.05;

interface Tab {
  view: View;
  list: List;
  /** What the filter held when the tab was left. Words that fit one view's rows seldom fit another's. */
  filter: string;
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
  readonly #eventsView: EventsView;
  readonly #recordingSign = html('span', { class: 'recording-sign' });
  readonly #body = html('div', { class: 'body' });
  readonly #dock: Dock;
  readonly #focusKey: FocusKey;
  readonly #layer: Layer;
  readonly #tabs: Tab[];
  #current: Tab;
  #signature: string | undefined;
  #timer: number | undefined;
  #isOpen = true;

  constructor(kept: KeptRecording) {
    this.#layer = new Layer([this.#outline.element, this.#element], (event) => this.#isForPage(event));
    this.#focusKey = new FocusKey(this.#layer.root);
    this.#dock = createDock(this.#element, this.#body, {
      onFolded: () => this.#draw(),
      close: () => this.close(),
    });
    const services: Services = {
      host: this.#layer.host,
      sites: this.#sites,
      outline: (find) => this.#outline.show(find),
      startOver: () => this.#startOver(),
    };
    this.#eventsView = new EventsView(services, kept);
    this.#tabs = [this.#listenersView, new ElementView(services), this.#eventsView].map((view) =>
      this.#tabFor(view),
    );
    this.#current = this.#tabs[0] as Tab;
    this.#assemble();
    this.#tick();
    this.#filter.focus({ preventScroll: true });
  }

  get hasRecording(): boolean {
    return this.#isOpen && this.#eventsView.hasRecording;
  }

  /** Makes an open panel visible, and gives it the focus. */
  reveal(): void {
    this.#layer.keepOnTop();
    this.#dock.expand();
    this.#focusKey.toPanel();
  }

  close(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    const hadFocus = this.#layer.root.activeElement !== null;
    root.clearTimeout(this.#timer);
    for (const { view } of this.#tabs) view.close?.();
    this.#outline.show(undefined);
    this.#layer.remove();
    this.#focusKey.remove();
    if (hadFocus) this.#focusKey.backToPage();
  }

  #tabFor(view: View): Tab {
    const list = new List(view.name, {
      fallback: this.#filter,
      onActed: () => this.#refresh(),
      onPointed: (item) => this.#outline.show(item?.findTarget),
    });
    return { view, list, filter: '' };
  }

  #assemble(): void {
    const names = this.#tabs.map(({ view }) => view.name);
    const tabs = createTabs(names, this.#viewArea, (index) => this.#choose(this.#tabs[index] as Tab));
    this.#body.append(html('div', { class: 'bar-of-views' }, tabs, this.#filter), this.#viewArea, this.#hint);
    const header = html(
      'div',
      { class: 'header' },
      html('h2', {}, 'Eventador'),
      this.#recordingSign,
      this.#summary,
      this.#chart.element,
      html('kbd', { title: `${FOCUS_KEY} moves between the page and the panel` }, FOCUS_KEY),
      ...this.#dock.buttons,
    );
    this.#element.append(header, this.#body);
    this.#element.setAttribute('aria-keyshortcuts', FOCUS_KEY);
    on(this.#filter, 'input', () => this.#startOver());
    on(this.#element, 'keydown', (event) => event.key === 'Escape' && this.#escape(event));
    on(this.#element, 'mouseleave', () => this.#outline.show(undefined));
  }

  #choose(tab: Tab): void {
    if (tab !== this.#current) this.#current.view.leave?.();
    this.#current.filter = this.#filter.value;
    this.#filter.value = tab.filter;
    this.#current = tab;
    this.#outline.show(undefined);
    this.#startOver();
    this.#refresh();
  }

  /** Record leaves the focus in the panel, but an Escape during the recording is meant for the page. */
  #isForPage(event: Event): boolean {
    const clearsFilter = this.#filter.value !== '' && this.#layer.root.activeElement === this.#filter;
    return (event as KeyboardEvent).key === 'Escape' && this.#eventsView.isRecording && !clearsFilter;
  }

  #escape(event: KeyboardEvent): void {
    if (event.isComposing || this.#current.view.takesEscape || this.#isForPage(event)) return;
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
    const isSwitchInSight = view === this.#eventsView && !this.#body.hidden;
    setText(this.#recordingSign, this.#eventsView.isRecording && !isSwitchInSight ? 'Recording' : '');
    setText(this.#summary, this.#listenersView.summary);
  }

  #startOver(): void {
    if (this.#isOpen) this.#draw({ startsOver: true });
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
    const view = this.#listenersView;
    const hasChanged = `${signature} ${view.signature}` !== this.#signature;
    if (hasChanged) {
      view.collect(listeners);
      this.#signature = `${signature} ${view.signature}`;
    }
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
