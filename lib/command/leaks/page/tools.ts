// Runs in the page. It is sent there as text, so the function may use nothing from outside itself.
import type { Dom } from './dom.js';
import type { Run } from './run.js';
import type { Targets } from './targets.js';

/** What a press has tried to do, and was kept from. */
export type Attempt = 'submit' | 'download' | 'other origin' | 'new document' | 'new window';

export interface Glance {
  outline: number;
  isAnimating: boolean;
  attempt: Attempt | undefined;
}

interface NavigateEvent extends Event {
  destination: { url: string };
  downloadRequest: string | null;
}

export type Tools = ReturnType<typeof createTools>;

/** All that the command can ask of the page. */
export function createTools(dom: Dom, targets: Targets, run: Run) {
  let attempt: Attempt | undefined;

  function prevent(event: Event, what: Attempt): void {
    event.preventDefault();
    event.stopImmediatePropagation();
    attempt ??= what;
  }

  function onNavigate(event: Event): void {
    const { destination, downloadRequest } = event as NavigateEvent;
    if (downloadRequest !== null) prevent(event, 'download');
    else if (new URL(destination.url).origin !== new URL(location.href).origin)
      prevent(event, 'other origin');
  }

  return {
    ...run,
    list: targets.list,
    badSelector: targets.badSelector,
    emptyPoint: dom.emptyPoint,
    outline: dom.outline,

    /** Stops what would not show as a request, or would be too late to stop by then. */
    guard(): void {
      addEventListener('submit', (event) => prevent(event, 'submit'), true);
      (window as unknown as { navigation: EventTarget }).navigation.addEventListener('navigate', onNavigate);
    },

    /** Lets the page draw and run its tasks, for about 30 ms. A window that is hidden draws nothing. */
    async glance(): Promise<Glance> {
      await new Promise((resolve) => {
        const timer = setTimeout(resolve, 250);
        requestAnimationFrame(() => {
          clearTimeout(timer);
          setTimeout(resolve, 20);
        });
      });
      return { outline: dom.outline(), isAnimating: dom.isAnimating(), attempt };
    },
  };
}
