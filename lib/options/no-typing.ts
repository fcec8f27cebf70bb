import { defineOption, refuse, sourceOf } from '../core/options/contract.js';
import { FLAG } from '../core/support/check.js';
import { domMember, isElement } from '../core/support/nodes.js';
import { memberOf } from '../core/support/values.js';

const INPUTS_WITHOUT_TEXT = [
  'button',
  'checkbox',
  'color',
  'file',
  'image',
  'radio',
  'range',
  'reset',
  'submit',
];

const closest = (element: Element, selector: string): Element | null =>
  domMember(element, 'closest').call(element, selector);

function isEditable(element: Element): boolean {
  const { isContentEditable } = element as Partial<HTMLElement>;
  if (isContentEditable !== undefined) return isContentEditable;
  // jsdom knows only the attribute.
  const value = closest(element, '[contenteditable]')?.getAttribute('contenteditable');
  return value != null && value.toLowerCase() !== 'false';
}

/** Whether an event starts where text is typed or chosen. */
export function startsInField(event: Partial<Event>): boolean {
  const origin = event.composedPath?.()[0];
  if (!isElement(origin)) return false;
  // An editor that draws its own text takes it through an EditContext: https://w3c.github.io/edit-context/
  if (isEditable(origin) || memberOf(origin, 'editContext')) return true;
  const field = closest(origin, 'input,textarea,select') as HTMLInputElement | null;
  return field !== null && !INPUTS_WITHOUT_TEXT.includes(field.type);
}

export const noTyping = defineOption({
  name: 'noTyping',
  accepts: FLAG,
  isFilter: true,
  step: (next) => (call) => (startsInField(sourceOf(call)) ? refuse(call, 'noTyping') : next(call)),
});
