// The Element view: what would handle an event at one element.
import { Math, WeakRef } from '../../../core/support/builtins.js';
import { infoOf } from '../../../core/watching.js';
import { describeTarget } from '../../describe.js';
import { functionInfoOf } from '../../events/functions.js';
import { delegatesElsewhere, handlersAlong } from '../../events/handlers/find.js';
import type { FoundHandler } from '../../events/handlers/model.js';
import { groupBy, type Group } from '../../group-by.js';
import type { Site } from '../../source/index.js';
import {
  controlActions,
  finderOf,
  stateOf,
  targetActions,
  type Controlled,
  type Finder,
} from '../actions.js';
import { button, html, setAttributes, setText, span } from '../dom.js';
import { hasAll, type Words } from '../filter.js';
import { levelOf, NOTHING, type Item, type Level } from '../list/item.js';
import type { Sites } from '../sites.js';
import { counted, describeOptions, describeSite, labelOf } from '../text.js';
import {
  clipped,
  isTestDrivers,
  line,
  NO_MATCH,
  siteOf,
  siteParts,
  stateTag,
  tag,
  tracingHint,
} from './parts.js';
import { parentElementOf, Picker } from './picker.js';
import type { Services, Shown, View } from './view.js';

const INVITATION = 'Pick an element to see what handles its events, from the window down and back.';
const WHILE_PICKING =
  'Click an element. Or move with Tab or the arrow keys, and press Enter. Escape gives up.';

/** A handler as plain data, which keeps no element alive. */
interface HandlerRow {
  key: string;
  type: string;
  target: string;
  name: string;
  tags: string[];
  options: string;
  /** Where the function is written. */
  site: Site | undefined;
  addedAt: Site | undefined;
  /** Absent where it cannot be paused or removed alone. */
  controlled: Controlled | undefined;
  findTarget: Finder;
  /** How far its target is from the picked element, along the path. */
  distance: number;
}

function toHandlerRow(
  { target, type, alias, capture, via, callback, listener, library, control }: FoundHandler,
  path: EventTarget[],
  sites: Sites,
): HandlerRow {
  const own = library?.sharesListeners ? undefined : listener;
  const info = functionInfoOf(callback);
  const source = sites.ofFunction(info);
  const kind = via === 'property' ? `on${type}` : library?.name;
  return {
    key: `${control?.key ?? own?.id ?? via} ${describeTarget(target)} ${info.name}`,
    type,
    target: describeTarget(target),
    name: labelOf(info, source),
    tags: [kind, alias && `as ${alias}`, capture ? 'capture' : undefined].filter(
      (text) => text !== undefined,
    ),
    // `capture` is among the tags.
    options: own ? describeOptions({ ...infoOf(own).options, capture: false }).join(', ') : '',
    site: source.site,
    addedAt: via === 'listener' && own?.stack !== undefined ? siteOf(own.stack, sites) : undefined,
    controlled:
      listener && (own || control)
        ? { id: listener.id, state: stateOf(listener, control), control }
        : undefined,
    findTarget: finderOf(new WeakRef(target)),
    distance: path.includes(target) ? path.indexOf(target) : path.length,
  };
}

function rowsAt(picked: Element, sites: Sites): HandlerRow[] {
  const { path, handlers } = handlersAlong(picked);
  const rows = handlers
    .filter((one) => !delegatesElsewhere(one, path) && !isTestDrivers(one.type, one.listener?.stack))
    .map((one) => toHandlerRow(one, path, sites));
  for (const sameKey of groupBy(rows, ({ key }) => key))
    sameKey.forEach((row, index) => (row.key += ` ${index}`));
  return rows;
}

const textOf = ({ type, target, name, tags, options, site, addedAt }: HandlerRow): string =>
  [type, target, name, ...tags, options, site && describeSite(site), addedAt && describeSite(addedAt)].join(
    ' ',
  );

const handlerItem = ({
  type,
  target,
  name,
  tags,
  options,
  site,
  addedAt,
  controlled,
  findTarget,
}: HandlerRow): Item => ({
  look: !controlled || controlled.state === 'running' ? 'member' : 'member paused',
  content: [
    line(controlled && stateTag(controlled.state), clipped('target', target), clipped('name', name)),
    line(...tags.map(tag), clipped('options', options), ...siteParts(site, addedAt)),
  ],
  actions: [...targetActions(findTarget), ...(controlled ? controlActions([controlled]) : [])],
  subject: `${type} on ${target}`,
  findTarget,
});

const typeItem = (rows: Group<HandlerRow>): Item => ({
  look: 'heading',
  content: [line(html('b', {}, rows[0].type), span('facts', counted(rows.length, 'handler')))],
  children: () => levelOf(rows, ({ key }) => key, handlerItem),
  startsOpen: true,
});

/** The types that are handled nearest to the element come first, as a button's are for the icon inside it. */
function typesLevel(rows: HandlerRow[]): Level {
  const nearest = (group: HandlerRow[]): number => Math.min(...group.map(({ distance }) => distance));
  const types = groupBy(rows, ({ type }) => type);
  types.sort((a, b) => nearest(a) - nearest(b) || a[0].type.localeCompare(b[0].type));
  return levelOf(types, ([{ type }]) => type, typeItem);
}

export class ElementView implements View {
  readonly name = 'Element';
  readonly #pickButton = button('Pick an element', () => this.#togglePicking(), { class: 'primary' });
  readonly #parentButton = button('Parent', () => this.#pickParent());
  readonly #status = html('span', { class: 'status target', role: 'status' });
  readonly toolbar = html('div', { class: 'toolbar' }, this.#pickButton, this.#status, this.#parentButton);
  #picked: WeakRef<Element> | undefined;
  #picker: Picker | undefined;
  #isPicking = false;
  readonly #services: Services;

  constructor(services: Services) {
    this.#services = services;
  }

  get takesEscape(): boolean {
    return this.#isPicking;
  }

  show(words: Words): Shown {
    const picked = this.#isPicking ? undefined : this.#picked?.deref();
    setAttributes(this.#pickButton, { 'aria-pressed': `${this.#isPicking}` });
    this.#parentButton.hidden = !picked;
    if (!this.#isPicking) setText(this.#status, picked ? describeTarget(picked) : '');
    if (!picked)
      return { level: NOTHING, whenEmpty: this.#isPicking ? WHILE_PICKING : INVITATION, hint: tracingHint() };
    const rows = rowsAt(picked, this.#services.sites);
    return {
      level: typesLevel(rows.filter((row) => hasAll(textOf(row), words))),
      whenEmpty: rows.length === 0 ? 'Nothing handles an event here.' : NO_MATCH,
      hint: tracingHint(),
    };
  }

  leave(): void {
    this.#picker?.end();
    this.#isPicking = false;
  }

  close(): void {
    this.leave();
  }

  #togglePicking(): void {
    const wasPicking = this.#isPicking;
    this.leave();
    this.#isPicking = !wasPicking;
    if (this.#isPicking) {
      // Safari does not focus a button that is clicked, and elsewhere in the panel the arrow keys have other work.
      this.#pickButton.focus({ preventScroll: true });
      this.#picker = new Picker({
        host: this.#services.host,
        onCandidate: (element) => this.#point(element),
        onPicked: (element) => this.#pick(element),
        onFinished: () => this.#services.startOver(),
      });
    }
    setText(this.#status, '');
    this.#services.outline(undefined);
    this.#services.startOver();
  }

  #point(element: Element | undefined): void {
    setText(this.#status, element ? describeTarget(element) : '');
    this.#services.outline(element && finderOf(new WeakRef(element)));
  }

  #pick(element: Element | undefined): void {
    this.#isPicking = false;
    this.#pickButton.focus({ preventScroll: true });
    this.#choose(element);
  }

  #pickParent(): void {
    const picked = this.#picked?.deref();
    this.#choose(picked && parentElementOf(picked));
  }

  #choose(element: Element | undefined): void {
    if (element) this.#picked = new WeakRef(element);
    this.#point(element);
    this.#services.startOver();
  }
}
