// Runs in the page. It is sent there as text, so the function may use nothing from outside itself.

export interface Point {
  x: number;
  y: number;
}

export type Dom = ReturnType<typeof createDom>;

/** Ways to read the page, through open shadow roots. */
export function createDom() {
  const PRESSABLE =
    'a[href], button, summary, label, [role=button], [role=link], [role=menuitem], input:is([type=checkbox], [type=radio], [type=submit], [type=image], [type=button], [type=reset])';

  function all(tree: ParentNode = document, found: Element[] = []): Element[] {
    for (const element of tree.querySelectorAll('*')) {
      found.push(element);
      if (element.shadowRoot) all(element.shadowRoot, found);
    }
    return found;
  }

  /** The element and all that it is shown within. */
  function lineage(element: Element): Element[] {
    const parent =
      element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
    return parent ? [element, ...lineage(parent)] : [element];
  }

  const closest = (element: Element, selector: string): Element | undefined =>
    lineage(element).find((one) => one.matches(selector));

  /** A form's `children` may be a field of that name. */
  const childrenOf = (node: Node | null): Element[] =>
    [...(node?.childNodes ?? [])].filter((child) => child instanceof Element);

  function hasSize(element: Element): boolean {
    const { width, height } = element.getBoundingClientRect();
    return width > 1 && height > 1;
  }

  const isVisible = (element: Element): boolean =>
    element.checkVisibility({ visibilityProperty: true }) &&
    (hasSize(element) || childrenOf(element).some(hasSize));

  /** A closed drawer may only be transparent, or moved to the side. */
  function isShown(element: Element): boolean {
    if (!isVisible(element) || !element.checkVisibility({ opacityProperty: true })) return false;
    const { left, right } = element.getBoundingClientRect();
    return right > 0 && left < innerWidth;
  }

  const referredTo = (element: Element, attribute: string): Element[] =>
    (element.getAttribute(attribute) ?? '')
      .split(/\s+/)
      .flatMap((id) => (element.getRootNode() as Document).getElementById(id) ?? []);

  /** All that it says, beginning with what a screen reader would. */
  function textsOf(element: Element): string[] {
    const slotted = [...element.querySelectorAll('slot')].flatMap((slot) => slot.assignedNodes());
    const inner = element.querySelector('[alt], [aria-label]');
    const texts = [
      referredTo(element, 'aria-labelledby')
        .map(({ textContent }) => textContent)
        .join(' '),
      element.getAttribute('aria-label'),
      (element as HTMLElement).innerText ?? element.textContent,
      slotted.map(({ textContent }) => textContent).join(''),
      (element as HTMLInputElement).labels?.[0]?.textContent,
      element.matches('input[type=button], input[type=submit]') ? element.getAttribute('value') : '',
      inner?.getAttribute('alt') ?? inner?.getAttribute('aria-label'),
      element.getAttribute('title'),
      element.getAttribute('placeholder'),
      element.textContent,
    ];
    return texts.map((text) => (text ?? '').replace(/\s+/g, ' ').trim()).filter(Boolean);
  }

  function elementAt({ x, y }: Point): Element | null {
    let element = document.elementFromPoint(x, y);
    while (element?.shadowRoot) {
      const inner = element.shadowRoot.elementFromPoint(x, y);
      if (!inner || inner === element) break;
      element = inner;
    }
    return element;
  }

  /** A press must reach the element itself, and neither what covers it nor a button within it. */
  function reaches(point: Point, element: Element): boolean {
    const hit = elementAt(point);
    const above = hit ? lineage(hit) : [];
    // Text in a slot is found as its host.
    if (hit && hit === (element.getRootNode() as ShadowRoot).host)
      return (
        (hit.shadowRoot?.elementsFromPoint(point.x, point.y) ?? []).find(
          (one) => one !== hit && one.matches(PRESSABLE),
        ) === element
      );
    // A select that is built on a field draws its value over that field.
    const box = element.matches('input[role=combobox]') && element.parentElement?.parentElement;
    if (box && box !== document.body && above.includes(box))
      return !above.slice(0, above.indexOf(box)).some((one) => one.matches(PRESSABLE));
    if (!above.includes(element)) return false;
    const inner = above.slice(0, above.indexOf(element)).filter((one) => one.matches(PRESSABLE));
    // A link may be drawn as a button, and a custom element may be made of one.
    const isSame = (one: Element): boolean =>
      !(one as HTMLButtonElement).form && textsOf(one)[0] === textsOf(element)[0];
    return inner.every(isSame);
  }

  function pointOn(element: Element): Point | undefined {
    const find = (): Point | undefined =>
      [element, ...childrenOf(element)]
        .flatMap((one) => [...one.getClientRects()])
        .flatMap(({ x, y, width, height }) =>
          [0.5, 0.1, 0.9].map((part) => ({ x: x + width * part, y: y + height / 2 })),
        )
        .find((point) => reaches(point, element));
    const point = find();
    if (!point) element.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' });
    return point ?? find();
  }

  /** A corner where there is nothing to press. */
  function emptyPoint(): Point | undefined {
    const [right, bottom] = [innerWidth - 24, innerHeight - 4];
    return [
      { x: 2, y: bottom },
      { x: right, y: bottom },
      { x: 2, y: 2 },
      { x: right, y: 2 },
    ].find((point) => {
      const hit = elementAt(point);
      return hit && !closest(hit, `${PRESSABLE}, iframe`) && getComputedStyle(hit).cursor !== 'pointer';
    });
  }

  /** A sum over the elements, so that the same change gives the same difference, whatever else is on the page. */
  function outline(): number {
    let sum = 0;
    for (const { localName: tag } of all())
      sum += tag.charCodeAt(0) * 1009 + tag.charCodeAt(tag.length - 1) * 31 + tag.length;
    return sum;
  }

  function isAnimating(): boolean {
    return document.getAnimations().some(({ playState, effect, timeline }) => {
      // What takes longer is no opening or closing, and may never end.
      const isBrief = Number(effect?.getComputedTiming().endTime) <= 2000;
      return playState === 'running' && timeline === document.timeline && isBrief;
    });
  }

  return {
    all,
    lineage,
    closest,
    childrenOf,
    isVisible,
    isShown,
    referredTo,
    textsOf,
    pointOn,
    emptyPoint,
    outline,
    isAnimating,
  };
}
