// React calls whatever an effect returns, so an id breaks it. Until a mode has been chosen, a root gets a warning.
import { shared } from '../registry/shared.js';
import { Object, type Global } from '../support/builtins.js';
import { afterThisScript } from '../support/clock.js';
import { warnReact } from '../warnings/warnings.js';

/** An event that React 17 and later listen for on every root, and that little other code does. */
const ROOT_EVENT = 'auxclick';

/** How far into a document to look for a root of React 16. */
const MOST_ELEMENTS = 1000;

/** React marks a root, and its document, before it adds its listeners there. */
export const isReactRoot = (target: EventTarget): boolean =>
  Object.keys(target).some((key) => key.startsWith('_reactListening'));

function hasLegacyRoot(page: Document): boolean {
  const elements = page.getElementsByTagName('*');
  for (let index = 0; index < MOST_ELEMENTS; index++) {
    const element = elements[index];
    if (!element) return false;
    if (Object.hasOwn(element, '_reactRootContainer')) return true;
  }
  return false;
}

/** Gives a function to call for each listener that is added in this window while no mode has been chosen. */
export function createReactDetector(view: Global): (target: EventTarget, type: string) => void {
  const page: Document | undefined = view.document;
  let isLookDue = false;

  function look(): void {
    isLookDue = false;
    if (shared().ids === undefined && page && hasLegacyRoot(page)) warnReact();
  }

  return (target, type) => {
    if (type === ROOT_EVENT && isReactRoot(target)) warnReact();
    // React 16 listens on the window and the document, and marks only its root. So that is sought, once a script.
    if (isLookDue || (target !== page && target !== (view as unknown))) return;
    isLookDue = true;
    void afterThisScript(look);
  };
}
