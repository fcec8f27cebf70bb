export type Global = typeof globalThis;

/** The window that this code runs for. Some test set-ups keep a jsdom window beside Node's own global. */
export const homeGlobal = (): Global => globalThis.window ?? globalThis;

/** The window whose keyboard and document serve a target, which may be in another frame. */
export const globalOf = (target: EventTarget | undefined): Global =>
  (
    ((target as Node | undefined)?.ownerDocument ?? (target as Window | undefined)?.document ?? target) as
      Document | undefined
  )?.defaultView ?? homeGlobal();

/** By the prototype's method, because a form's field named "matches" hides the form's own. */
export const matches = (target: EventTarget, selector: string): boolean =>
  (target as Node).nodeType === 1 && globalOf(target).Element.prototype.matches.call(target, selector);
