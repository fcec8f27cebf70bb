// A manager's listeners on the window and the document, which outlive its element and so must not hold it.
import { addFor, findLive, forgetCollected, removeListener, whenCollected } from '../../core/adding.js';
import { Map, WeakRef } from '../../core/support/builtins.js';

type Hearer = (event: PointerEvent) => void;

/** Not `{ capture: true }`, which would inherit whatever a page has put on `Object.prototype`. */
const CAPTURE = true;

export class OutsideListeners {
  private readonly hearer: WeakRef<Hearer>;
  /** Ids, since a listener leads to its window, and a dropped frame's window to the element. */
  private readonly ids = new Map<string, string | undefined>();

  /** The caller keeps `hearer` alive. The listeners go when the element has been collected, if not before. */
  constructor(
    element: Element,
    hearer: Hearer,
    private readonly stack: string | undefined,
  ) {
    this.hearer = new WeakRef(hearer);
    whenCollected(element, this.destroy.bind(this), this);
  }

  /** In the capture phase, so that no listener on the way can hide a move or a release. */
  add(target: EventTarget, type: string): void {
    if (findLive(this.ids.get(type))) return;
    const callback = (event: Event): void => this.hearer.deref()?.(event as PointerEvent);
    const { stack } = this;
    const listener = addFor({ target, type, options: CAPTURE, callback, shown: callback, stack });
    this.ids.set(type, listener?.id);
  }

  remove(type: string): void {
    removeListener(this.ids.get(type));
    this.ids.delete(type);
  }

  destroy(): void {
    for (const type of this.ids.keys()) this.remove(type);
    forgetCollected(this);
  }
}
