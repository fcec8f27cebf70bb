import { flushPending } from '../core/listener/pending.js';
import { Observer, Observers } from '../core/native/observe.js';
import { defineOption } from '../core/options/contract.js';
import { liveMembers } from '../core/registry/end.js';
import { FLAG } from '../core/support/check.js';
import { globalOf } from '../core/support/globals.js';
import { runReported } from '../core/support/report.js';
import { isEventTarget } from '../core/support/values.js';

class HideObserver extends Observer {
  // Not `unload` or `beforeunload`, which can keep a page out of the back-forward cache.
  readonly types = ['visibilitychange', 'pagehide'];

  handleEvent({ type, target }: Event): void {
    if (type === 'visibilitychange' && !isHidden(target as Document)) return;
    for (const subscriber of liveMembers(this.users)) runReported(() => flushPending(subscriber));
  }
}

const isHidden = (page: Document): boolean => page.visibilityState === 'hidden' || page.hidden;

const observers = new Observers(() => new HideObserver());

export const flushOnHide = defineOption({
  name: 'flushOnHide',
  accepts: FLAG,
  onlyBeside: ['debounce', 'throttle'],
  step(next, _options, subscriber) {
    const view = globalOf(subscriber.target);
    if (isEventTarget(view)) observers.observe(view, subscriber);
    return next;
  },
});
