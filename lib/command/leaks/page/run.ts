// Runs in the page. It is sent there as text, so the function may use nothing from outside itself.
import type { Dom, Point } from './dom.js';
import type { Target, Targets } from './targets.js';

/** Something to press, and where. It has no point if it is covered. */
export interface Aim {
  target: Target;
  point: Point | undefined;
}

/** What a press may be aimed at to come back. */
export type WayBack = 'itself' | 'close button' | 'the one that was open' | 'link to the start';

/** How the page differs from the start of the run. */
export interface Difference {
  address: boolean;
  /** Of the control itself, or of what it says that it controls. */
  state: boolean;
  /** There are more dialogs, menus and popovers. */
  overlays: boolean;
  /** Most of what the press made visible is there. It counts only where nothing else has shown a difference. */
  content: boolean;
}

export type Run = ReturnType<typeof createRun>;

/** Follows one run of a cycle. It holds elements weakly, so that it keeps nothing of the app alive. */
export function createRun(dom: Dom, targets: Targets) {
  const OVERLAYS =
    'dialog[open], :popover-open, [role=dialog], [role=alertdialog], [role=menu], [role=listbox], [aria-modal=true]';
  /** Whole labels only, since "Close account" and "Cancel order" do something else. The safest come first. */
  const CLOSING_LABELS = [
    /^([×✕✖✗⨯x]|(close|dismiss|hide) (the |this )?(dialog|modal|menu|panel|popup|popover|drawer|window|sheet|overlay|sidebar|navigation|settings|preferences|help|search|preview|details))$/i,
    /^(cancel|abbrechen|annuler|cancelar|annulla|no,? thanks|not now)$/i,
    /^[×✕✖]? ?(close|dismiss|hide|schließen|fermer|cerrar|fechar|chiudi|sluiten|閉じる|关闭) ?[×✕✖]?$/i,
  ];
  const DECLARES_CLOSING =
    '[command=close], [command=request-close], [command=hide-popover], [popovertargetaction=hide], [data-bs-dismiss], [data-dismiss], .close:empty, .btn-close:empty';

  const history = (window as unknown as { navigation: { currentEntry: { index: number } | null } })
    .navigation;
  const historyIndex = (): number => history.currentEntry?.index ?? 0;
  const countOverlays = (): number =>
    dom.all().filter((one) => one.matches(OVERLAYS) && dom.isShown(one)).length;
  const shownElements = (): Element[] => dom.all().filter(dom.isShown);

  function stateOf(element: Element | undefined): string {
    if (!element) return 'gone';
    return [
      element.matches('[aria-expanded=true]'),
      element.matches('[aria-selected=true]'),
      element.matches('details[open] > summary'),
      dom.referredTo(element, 'aria-controls').some(dom.isShown),
    ].join();
  }

  function startFor(target: Target, element: Element) {
    const open = targets.elements().filter((one) => one.matches('[aria-expanded=true]') && one !== element);
    const former = target.role === 'tab' ? [targets.selectedTab(element)] : open;
    return {
      target,
      pressed: new WeakRef(element),
      address: location.href,
      index: historyIndex(),
      state: stateOf(element),
      overlays: countOverlays(),
      former: former.flatMap((one) => (one ? { target: targets.describe(one), was: new WeakRef(one) } : [])),
      shown: new WeakSet(target.role === 'link' ? [] : shownElements()),
      appeared: undefined as WeakRef<Element>[] | undefined,
    };
  }
  let start: ReturnType<typeof startFor>;

  function current(reference: WeakRef<Element>, target: Target): Element | undefined {
    const element = reference.deref();
    return element?.isConnected ? element : targets.find(target);
  }

  const aimAt = (element: Element | undefined): Aim | undefined =>
    element && { target: targets.describe(element), point: dom.pointOn(element) };

  function closeButton(): Element | undefined {
    const buttons = dom
      .all()
      .filter(
        (one) => one.matches('button, a, [role=button], input[type=button], .close') && !start.shown.has(one),
      )
      // In a menu, "Close" is something to do to the menu's subject.
      .filter((one) => targets.isUsable(one) && !dom.closest(one, '[role=menu], [role=listbox]'));
    const labelled = CLOSING_LABELS.flatMap((label) =>
      buttons.filter((one) => label.test(dom.textsOf(one)[0] ?? '')),
    );
    const closers = [...buttons.filter((one) => one.matches(DECLARES_CLOSING)), ...labelled];
    return closers.find((one) => !targets.describe(one).submits);
  }

  const WAYS_BACK: Record<WayBack, () => Element | undefined> = {
    itself: () => current(start.pressed, start.target),
    'close button': closeButton,
    'the one that was open': () =>
      start.former
        .map(({ was, target }) => current(was, target))
        .find((one) => one && (start.target.role === 'tab' || !one.matches('[aria-expanded=true]'))),
    'link to the start': () => targets.elements().find((one) => targets.urlOf(one) === start.address),
  };

  return {
    /** Gives undefined if the target is not there. */
    begin(target: Target): Aim | undefined {
      const element = targets.find(target);
      const aim = aimAt(element);
      if (element) start = startFor(target, element);
      return aim;
    },

    difference(): Difference {
      const isLink = start.target.role === 'link';
      const appeared = start.appeared?.map((reference) => reference.deref());
      const showing = appeared?.filter((one) => one && dom.isShown(one)) ?? [];
      const isNew = (one: Element): boolean => !start.shown.has(one) && dom.isShown(one);
      return {
        address: location.href !== start.address,
        state: !isLink && stateOf(WAYS_BACK.itself()) !== start.state,
        overlays: !isLink && countOverlays() > start.overlays,
        content: !isLink && (appeared ? showing.length > appeared.length / 2 : dom.all().some(isNew)),
      };
    },

    /** Notes what the press has made visible. */
    noteOpen(): void {
      if (start.target.role === 'link') return;
      start.appeared = shownElements()
        .filter((one) => !start.shown.has(one))
        .map((one) => new WeakRef(one));
    },

    aimBack: (way: WayBack): Aim | undefined => aimAt(WAYS_BACK[way]()),

    /** Gives false if the run has added no entry to the history. */
    goBack(): boolean {
      const steps = historyIndex() - start.index;
      if (steps > 0) window.history.go(-steps);
      return steps > 0;
    },
  };
}
