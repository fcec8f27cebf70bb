// A listener in a frame gets no notice of its own when the frame is removed or loads another page.
import { end, liveMembers, Observer, Observers, type Listener } from '../../core/adding.js';
import { Object, WeakMap } from '../../core/support/builtins.js';
import { globalOf, homeGlobal, isWindow } from '../../core/support/globals.js';
import { afterThisTask } from './tasks.js';

/** For each watched listener, the prototype of its window. A frame keeps its window for a new page, but not that. */
const pages = /* @__PURE__ */ new WeakMap<object, unknown>();

function hasLostDocument(listener: Listener): boolean {
  const { target } = listener;
  // The order matters: a window of another origin gives no prototype, and refuses to give its document.
  if (isWindow(target)) {
    return Object.getPrototypeOf(target) !== pages.get(listener) || target.closed || !target.document;
  }
  // As it is now, since an element may have been moved out of the frame in time.
  const page = (target as Node).ownerDocument ?? (target as Document);
  const view = page.defaultView;
  return !view || !Object.getPrototypeOf(view) || view.document !== page;
}

export function endIfUnloaded(listener: Listener): void {
  if (pages.has(listener) && hasLostDocument(listener)) end(listener);
}

class UnloadObserver extends Observer {
  readonly types = ['pagehide'];

  /** Only afterwards is it known whether the page has gone, or has been put into the back/forward cache. */
  handleEvent(): void {
    afterThisTask(() => (liveMembers(this.users) as Listener[]).forEach(endIfUnloaded));
  }
}

const observers = /* @__PURE__ */ new Observers(() => new UnloadObserver());

/** Ends a listener in another window than ours along with its document. */
export function endWithDocument(listener: Listener): void {
  const view = globalOf(listener.target);
  if (view === homeGlobal()) return;
  pages.set(listener, Object.getPrototypeOf(view));
  observers.observe(view, listener);
}
