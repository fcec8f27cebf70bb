import { fire } from '../support/tools.js';

const FLAGS = { Control: 'ctrlKey', Alt: 'altKey', Shift: 'shiftKey', Meta: 'metaKey' };

const codeOf = (key) =>
  key in FLAGS ? `${key}Left` : key.replace(/^[a-z]$/i, (one) => `Key${one.toUpperCase()}`);

/** Dispatches the `keydown` of a chord such as "Control+s", or another type of event, and gives it. */
export function press(chord, { on = document.body, type = 'keydown', ...init } = {}) {
  const names = chord.split(/\+(?=.)/);
  const key = names.at(-1);
  const flags = Object.fromEntries(names.filter((name) => name in FLAGS).map((name) => [FLAGS[name], true]));
  const event = new KeyboardEvent(type, {
    ...{ bubbles: true, cancelable: true, composed: true },
    ...{ key, code: codeOf(key), ...flags, ...init },
  });
  // Not every engine takes it from the constructor.
  if (init.keyCode) Object.defineProperty(event, 'keyCode', { value: init.keyCode });
  on.dispatchEvent(event);
  return event;
}

export const release = (chord, init) => press(chord, { type: 'keyup', ...init });

export const point = (target, name, init) =>
  fire(
    target,
    `pointer${name}`,
    { isPrimary: true, pointerId: 1, pointerType: 'mouse', ...init },
    PointerEvent,
  );

export const finishClick = (target, init) => fire(target, 'click', { detail: 1, ...init }, MouseEvent);

/** The events of one click, which has the same target throughout. */
export function click(target, init) {
  point(target, 'down', init);
  point(target, 'up', init);
  return finishClick(target, init);
}
