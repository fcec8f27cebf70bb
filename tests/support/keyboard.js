import { fire } from './tools.js';

const FLAGS = { __proto__: null, Control: 'ctrlKey', Alt: 'altKey', Shift: 'shiftKey', Meta: 'metaKey' };
const BUTTONS = { __proto__: null, left: [0, 1], middle: [1, 4], right: [2, 2] };

function codeOf(key) {
  if (key in FLAGS) return `${key}Left`;
  if (/^[a-z]$/i.test(key)) return `Key${key.toUpperCase()}`;
  return /^\d$/.test(key) ? `Digit${key}` : key;
}

/**
 * Plays a script on an element, with the flags that a browser would set.
 * Words: `↓key` and `↑key`, with `@code` where the code is not the usual one (␣ is the space bar); `↓left`, `↑right`
 * and so on for buttons; `50ms`; or an event type. After `!`, a word's own flags: `ctrlKey`, or `-ctrlKey` for false.
 */
export function playKeys(element, script, { clock, afterWord } = {}) {
  const view = element.ownerDocument.defaultView;
  const modifiers = new Map();
  let buttons = 0;
  for (const word of script.split(' ')) {
    const [, arrow, name, code = codeOf(name), own = ''] = /^([↓↑]?)(.+?)(?:@(\w+))?(?:!([-\w,]+))?$/.exec(
      word,
    );
    const direction = arrow === '↓' ? 'down' : 'up';
    if (arrow && name in FLAGS) modifiers[direction === 'down' ? 'set' : 'delete'](code, FLAGS[name]);
    if (arrow && name in BUTTONS)
      buttons = direction === 'down' ? buttons | BUTTONS[name][1] : buttons & ~BUTTONS[name][1];
    const flags = Object.fromEntries([
      ...[...modifiers.values()].map((flag) => [flag, true]),
      ...own.split(',').map((flag) => [flag.replace('-', ''), !flag.startsWith('-')]),
    ]);

    if (arrow && name in BUTTONS)
      fire(element, `mouse${direction}`, { ...flags, buttons, button: BUTTONS[name][0] }, view.MouseEvent);
    else if (arrow) {
      const event = new view.KeyboardEvent(`key${direction}`, {
        bubbles: true,
        key: name.replace('␣', ' '),
        code,
        ...flags,
      });
      // Not every engine takes these two from the constructor.
      if (flags.altGraph) event.getModifierState = (modifier) => modifier === 'AltGraph';
      if (flags.ime) Object.defineProperty(event, 'keyCode', { value: 229 });
      element.dispatchEvent(event);
    } else if (/^\d+ms$/.test(name)) clock.tick(parseInt(name));
    else if (name === 'windowblur') fire(view, 'blur', { bubbles: false });
    else if (/click|move|wheel|menu|pointer/.test(name)) {
      fire(element, name, { ...flags, buttons, button: /aux|menu/.test(name) ? 2 : 0 }, view.MouseEvent);
    } else fire(element, name);
    afterWord?.(word);
  }
}
