// Runs in the page. It is sent there as text, so the function may use nothing from outside itself.
import type { Dom } from './dom.js';

/** What is known of a link or a control. It is plain data, and what to make of it is decided in Node. */
export interface Target {
  role: 'link' | 'tab' | 'control';
  label: string;
  /** All that says what it does: its texts, its id, and the names of its icon. */
  texts: string[];
  /** As it is written, and as a whole URL. Both are '' where it has none. */
  href: string;
  url: string;
  /** Its place among its parent's children, and so on up. */
  path: string;
  /** The tags and classes on that way, which the items of a list share. */
  structure: string;
  /** How many of the same role, label and URL come before it. */
  rank: number;
  isInRow: boolean;
  isSkipped: boolean;
  isStartingTab: boolean;
  onlyScrolls: boolean;
  opensWindow: boolean;
  downloads: boolean;
  submits: boolean;
  changesField: boolean;
  /** By the attributes of Rails, Turbo or htmx. */
  sendsChange: boolean;
}

export type Targets = ReturnType<typeof createTargets>;

/** @param skipped the selectors of --skip. */
export function createTargets(dom: Dom, skipped: string[]) {
  const OPENS = [
    '[aria-haspopup]:not([aria-haspopup=false])',
    '[aria-expanded]',
    '[popovertarget]:not([popovertargetaction=hide])',
    '[commandfor]:not([command=close], [command=request-close], [command=hide-popover])',
    'details > summary:first-of-type',
  ].join();
  const LONGEST_LABEL = 200;

  function roleOf(element: Element): Target['role'] | undefined {
    if (element.matches('[role=tab]')) return 'tab';
    if (element.matches(OPENS)) return 'control';
    return element.matches('a[href]') ? 'link' : undefined;
  }

  const isUsable = (element: Element): boolean =>
    dom.isVisible(element) && !element.matches(':disabled, [aria-disabled=true]');

  const elements = (): Element[] => dom.all().filter((element) => roleOf(element) && isUsable(element));

  function labelOf(element: Element): string {
    const [text = element.localName + (element.id ? `#${element.id}` : '')] = dom.textsOf(element);
    return text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL)}…` : text;
  }

  function urlOf(element: Element): string {
    const href = element.getAttribute('href');
    return href !== null && URL.canParse(href, document.baseURI) ? new URL(href, document.baseURI).href : '';
  }

  function pathOf(element: Element): string {
    const placeOf = (one: Element): number => dom.childrenOf(one.parentNode).indexOf(one);
    return dom.lineage(element).map(placeOf).join();
  }

  /** The tab that is selected among this one's, or else the first. */
  function selectedTab(tab: Element): Element | undefined {
    const hasOthers = (one: Element): boolean => one.querySelectorAll('[role=tab]').length > 1;
    const list = dom.closest(tab, '[role=tablist]') ?? dom.lineage(tab).find(hasOthers);
    const tabs = dom
      .all()
      .filter((one) => one.matches('[role=tab]') && list && dom.lineage(one).includes(list));
    const marked = ['[aria-selected=true]', '.active, .selected, [aria-current]'];
    if (!tabs.some((one) => one.matches(marked.join())) && tab.hasAttribute('aria-selected'))
      return undefined;
    return marked.map((mark) => tabs.find((one) => one.matches(mark))).find(Boolean) ?? tabs[0];
  }

  /** A hash that names something already on show. One that names a hidden view, or nothing, may be a route. */
  function onlyScrolls(element: Element): boolean {
    const [address, ...hash] = urlOf(element).split('#');
    if (address !== location.href.split('#')[0] || hash.length === 0) return false;
    const id = new URLSearchParams(`id=${hash.join('#')}`).get('id') ?? '';
    const place = document.getElementById(id) ?? document.getElementsByName(id)[0];
    if (!place) return id === '' || id === 'top';
    const isEmptyMark = place.matches('a:empty, span:empty') && place.checkVisibility();
    return place !== element && (isEmptyMark || dom.isShown(place));
  }

  function submits(element: Element): boolean {
    const { form, type } = element as HTMLButtonElement;
    return element.matches('button, input') && !!form && ['submit', 'image'].includes(type);
  }

  function namesOf(element: Element): string[] {
    const icons = dom.textsOf(element).length > 0 ? [] : [element, ...element.querySelectorAll('*')];
    return [
      ...['id', 'name', 'data-testid', 'data-action', 'command'].map(
        (name) => element.getAttribute(name) ?? '',
      ),
      ...icons.map((one) => one.getAttribute('class') ?? ''),
    ];
  }

  function describe(element: Element, rank = 0): Target {
    const opensIn = element.getAttribute('target') ?? document.querySelector('base')?.target ?? '';
    const method = element.getAttribute('data-method') ?? element.getAttribute('data-turbo-method') ?? 'get';
    const shapeOf = (one: Element): string => `${one.localName}.${one.classList[0] ?? ''}`;
    return {
      role: roleOf(element) ?? 'control',
      label: labelOf(element),
      texts: [...dom.textsOf(element), ...namesOf(element)],
      href: element.getAttribute('href') ?? '',
      url: urlOf(element),
      path: pathOf(element),
      structure: dom.lineage(element).map(shapeOf).join(),
      rank,
      isInRow: !!dom.closest(element, 'tr, [role=row]'),
      isSkipped: skipped.some((selector) => dom.closest(element, selector)),
      isStartingTab: roleOf(element) === 'tab' && selectedTab(element) === element,
      onlyScrolls: onlyScrolls(element),
      opensWindow: element.matches('a') && !['', '_self', '_top', '_parent'].includes(opensIn.toLowerCase()),
      downloads: element.matches('a[download]'),
      submits: submits(element),
      changesField: element.matches(
        '[type=checkbox], [type=radio], [type=reset], [type=file], [role=switch], [role=checkbox], [role=radio]',
      ),
      sendsChange:
        method.toLowerCase() !== 'get' || element.matches('[hx-post], [hx-put], [hx-patch], [hx-delete]'),
    };
  }

  const keyOf = (role: string | undefined, label: string, url: string): string => `${role} ${url} ${label}`;
  const keyOfElement = (element: Element): string => keyOf(roleOf(element), labelOf(element), urlOf(element));

  function list(): Target[] {
    const counts = new Map<string, number>();
    return elements().map((element) => {
      const rank = counts.get(keyOfElement(element)) ?? 0;
      counts.set(keyOfElement(element), rank + 1);
      return describe(element, rank);
    });
  }

  /** The page may have been rendered again, or loaded again, and a label may hold a count or a time. */
  function find({ role, label, url, rank, path }: Target): Element | undefined {
    const ofRole = elements().filter((element) => roleOf(element) === role);
    const ofUrl = ofRole.filter((element) => urlOf(element) === url);
    const alike = ofUrl.filter((element) => labelOf(element) === label);
    return (
      alike[rank] ?? (role === 'link' ? ofUrl[0] : undefined) ?? ofRole.find((one) => pathOf(one) === path)
    );
  }

  function badSelector(): string | undefined {
    return skipped.find((selector) => {
      try {
        return void document.documentElement.matches(selector);
      } catch {
        return true;
      }
    });
  }

  return { elements, describe, list, find, selectedTab, urlOf, isUsable, badSelector };
}
