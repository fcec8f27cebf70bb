// How far the browser's own events go. Any other type is taken to bubble, and to leave a shadow tree.
import { Set } from '../../../core/support/builtins.js';
import { hostOf, isDocument, isNode } from '../../../core/support/nodes.js';
import { ownTargetsOn, rootOf, type Visit } from '../path.js';

const words = (text: string): string[] => text.trim().split(/\s+/);

const BOUNDARY = words('mouseenter mouseleave pointerenter pointerleave');
const SCROLLING = words('scroll scrollend');
const OF_AN_ELEMENT = words(`
  abort beforetoggle canplay canplaythrough close durationchange emptied ended error invalid load loadeddata
  loadedmetadata loadstart pause play playing progress ratechange seeked seeking stalled suspend timeupdate
  toggle volumechange waiting`);

const NOT_BUBBLING = new Set([...BOUNDARY, ...SCROLLING, ...OF_AN_ELEMENT, 'blur', 'focus']);
const NOT_COMPOSED = new Set([
  ...SCROLLING,
  ...OF_AN_ELEMENT,
  ...words('change reset select slotchange submit'),
]);

function bubbles(type: string, origin: EventTarget): boolean {
  return !NOT_BUBBLING.has(type) || (SCROLLING.includes(type) && isDocument(origin));
}

function isOutsideShadowTree(target: EventTarget, path: EventTarget[]): boolean {
  const [origin] = path;
  const host = isNode(origin) && hostOf(rootOf(origin));
  return !!host && path.indexOf(target) >= path.indexOf(host);
}

/** Whether an event of this type, from the start of the path, makes a visit. */
export function comesTo({ target, capture }: Visit, type: string, path: EventTarget[]): boolean {
  const origin = path[0] as EventTarget;
  if (target === origin) return true;
  if (type === 'load' && !isNode(target)) return false;
  if (NOT_COMPOSED.has(type) && isOutsideShadowTree(target, path)) return false;
  return capture || bubbles(type, origin) || ownTargetsOn(path).includes(target);
}
