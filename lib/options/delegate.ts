import { addUnlisted, removeUnlisted } from '../core/native/unlisted.js';
import { defineOption, refuse, sourceOf } from '../core/options/contract.js';
import { isListener, whenEnded } from '../core/registry/end.js';
import type { Call, Listener } from '../core/registry/model.js';
import { isWindow } from '../core/support/globals.js';
import { domMember, hostOf, isNode, matches } from '../core/support/nodes.js';
import { withProperty } from '../core/support/properties.js';
import { SELECTOR } from '../core/support/selectors.js';

/** Each element that is entered or left gets an event of its own, so an ancestor must not answer for it. */
const ENTER_AND_LEAVE = ['mouseenter', 'mouseleave', 'pointerenter', 'pointerleave'];

/** These never bubble, so an ancestor hears them only in the capture phase. */
const NEVER_BUBBLING = ['focus', 'blur', ...ENTER_AND_LEAVE];

/** The browser's events of these types do not bubble either. But pages send bubbling ones of the same names. */
const SELDOM_BUBBLING = `
  abort error load loadstart loadeddata loadedmetadata progress stalled suspend emptied canplay canplaythrough
  play playing pause waiting seeking seeked ended durationchange timeupdate ratechange volumechange resize
  encrypted waitingforkey cuechange scroll scrollend scrollsnapchange scrollsnapchanging invalid cancel close
  beforetoggle toggle command interest loseinterest contextlost contextrestored webglcontextlost
  webglcontextrestored webglcontextcreationerror contentvisibilityautostatechange beginEvent repeatEvent endEvent
`.split(/\s+/);

/** An escape, a string, or a name for the listening node: https://drafts.csswg.org/css-nesting/#nest-selector */
const SCOPE_OR_LITERAL = /\\.|(["'])(?:\\.|.)*?\1|(&|:scope)/gi;

const withScopeAs = (name: string, selector: string): string =>
  selector.replace(SCOPE_OR_LITERAL, (text, _quote, scope) => (scope ? name : text));

/** To `matches`, `:scope` is the candidate itself. Only a query from the listening node makes it that node. */
function matcherFor(selector: string, root: EventTarget): (node: EventTarget) => boolean {
  const scope = isWindow(root) ? root.document : root;
  const namesScope = withScopeAs('', selector) !== selector;
  if (!namesScope || !isNode(scope)) return (node) => matches(node, selector);
  // A shadow root is no element, so selectors know it as its host.
  const query = withScopeAs(hostOf(scope) ? ':host' : ':scope', selector);
  const found: EventTarget[] = [...domMember(scope as Element, 'querySelectorAll').call(scope, query)];
  return (node) => found.includes(node);
}

/** The inside of a descendant's shadow tree is private to that component. */
function isInSameTree(node: Node, root: EventTarget): boolean {
  const tree = node.getRootNode();
  return !hostOf(tree) || (isNode(root) && tree === root.getRootNode());
}

function nearestMatch(call: Call, selector: string): EventTarget | undefined {
  const { currentTarget: root, target, type = '' } = call.event ?? {};
  if (!root) return undefined;
  // The path is fixed at dispatch, so it still holds an element that an earlier listener has removed.
  const path = sourceOf(call).composedPath?.() ?? [];
  const below = path.includes(root) ? path.slice(0, path.indexOf(root)) : [];
  const candidates = ENTER_AND_LEAVE.includes(type) ? below.filter((node) => node === target) : below;
  const isMatch = matcherFor(selector, root);
  return candidates.find((node) => isMatch(node) && isInSameTree(node as Node, root));
}

/** A second native listener takes the events that do not bubble, and those that do keep their place in the order. */
function alsoCapture(listener: Listener): void {
  const { target, type, handler, native } = listener;
  function onCapture(this: EventTarget, event: Event): void {
    if (!event.bubbles && event.eventPhase === event.CAPTURING_PHASE)
      (handler as EventListener).call(this, event);
  }
  addUnlisted(target, type, onCapture, { capture: true, passive: native.passive });
  whenEnded(listener, () => removeUnlisted(target, type, onCapture, { capture: true }));
}

export const delegate = defineOption({
  name: 'delegate',
  accepts: SELECTOR,
  isFilter: true,
  needsCapture: (type) => NEVER_BUBBLING.includes(type),
  step(next, options, subscriber) {
    if (isListener(subscriber) && !subscriber.capture && SELDOM_BUBBLING.includes(subscriber.type)) {
      alsoCapture(subscriber);
    }
    return (call) => {
      const match = nearestMatch(call, options.delegate as string);
      if (!match) return refuse(call, 'delegate');
      call.self = match;
      return withProperty(call.event, 'currentTarget', match, () => next(call));
    };
  },
});
