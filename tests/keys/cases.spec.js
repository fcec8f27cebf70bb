import { expect } from 'chai';
import { addListener } from '../../lib/pure.js';
import { playKeys } from '../support/keyboard.js';
import { mount, replace, useClock } from '../support/tools.js';

const PLATFORMS = { mac: 'MacIntel', ipad: 'iPad', windows: 'Win32', linux: 'Linux x86_64' };
const ALL = Object.keys(PLATFORMS);
const APPLE = ['mac', 'ipad'];
const OTHERS = ['windows', 'linux'];
const ALT_GR = 'ctrlKey,altKey,altGraph';

// Each row: the platforms, the listener's type, its keys or options, and a script in which * marks each call.
// prettier-ignore
const CASES = {
  'names': [
    [ALL, 'keydown', 'a', '↓a* ↑a ↓b ↓Control ↓a*'],
    [ALL, 'keydown', ['ENTER', 'esc', 'up', 'del'], '↓Enter* ↓Escape* ↓ArrowUp* ↓Delete* ↓Backspace'],
    [ALL, 'keydown', ['return', 'plus', 'left'], '↓Enter@NumpadEnter* ↓+@NumpadAdd* ↓ArrowLeft*'],
    [ALL, 'keydown', ['ctrl', 'cmd', 'option'], '↓Control* ↑Control ↓Meta* ↑Meta ↓Alt* ↑Alt ↓Shift'],
    [ALL, 'keydown', ['constructor', '__proto__'], '↓a ↓constructor*'],
    [ALL, 'keydown', 'Shift', '↓Shift* ↓A* ↑Shift ↓b'],
    [ALL, 'keyup', 'Shift', '↓Shift ↑Shift* ↓a ↑a'],
    [ALL, 'keydown', 'ShiftRight+a', '↓Shift ↓A ↑Shift ↓Shift@ShiftRight ↓A*'],
    [ALL, 'keydown', ' ', '↓␣@Space*'],
    [ALL, 'keydown', 'Control+space', '↓␣@Space ↓Control ↓␣@Space*'],
    [ALL, 'keydown', '+', '↓Shift ↓+@Equal*'],
    [ALL, 'keydown', 'Control++', '↓Shift ↓+@Equal ↓Control ↓+@Equal*'],
    [ALL, 'keydown', ['1', '3'], '↓1@Numpad1* ↓PageDown@Numpad3'],
    [ALL, 'keydown', ['e', 'Control+s'], '↓CapsLock ↓E* ↓Control ↓S*'],
  ],
  'fast typing': [
    [ALL, 'keydown', 'a', '↓a* ↓b ↑a ↑b'],
    [ALL, 'keyup', 'a', '↓a ↓b ↑b ↑a* ↓b ↑b'],
    [ALL, 'keydown', ['a', 'Control+b', 'leftmouse+c'], '↓a* ↓b'],
    [ALL, 'keyup', 'Control+s', '↓s ↓Control ↑Control ↑s'],
  ],
  'chords': [
    [APPLE, 'keydown', 'Mod+s', '↓Control ↓s ↑Control ↓Meta ↓s*'],
    [OTHERS, 'keydown', 'Mod+s', '↓Control ↓s* ↑Control ↓Meta ↓s'],
    [ALL, 'keydown', 'Control+Shift+P', '↓Control ↓p ↑p ↓Shift ↓P* ↓Alt ↓P'],
    [ALL, 'keydown', 'Control+p', '↓Control ↓Shift ↓P'],
    [ALL, 'keydown', 'Control+Enter', '↓Control ↓Shift ↓Enter ↑Shift ↓Enter*'],
    [ALL, 'keydown', 'Control+?', '↓Control ↓Shift ↓?@Slash*'],
    [ALL, 'keydown', 'Control+Shift', '↓Control ↓Shift* ↓Alt'],
    [ALL, 'keydown', 'a+b', '↓b ↑b ↓a ↓b* ↓c'],
    [ALL, 'keydown', { keys: ['s', '?'], exact: true }, '↓s* ↓Control ↓s ↑Control ↓Shift ↓S ↓?@Slash*'],
    [ALL, 'keydown', { keys: ['a', 'b'], pressAll: true }, '↓a ↓b* ↓c ↑a ↓b'],
    [ALL, 'keydown', { keys: ['Control', 'a'], pressAll: true }, '↓a ↓Control* ↓Shift ↑a ↓A*'],
    [ALL, 'keydown', { keys: ['Control', 'a'], pressAll: true, exact: true }, '↓Control ↓a* ↓Shift ↓A'],
  ],
  'layouts': [
    [ALL, 'keydown', 'Control+c', '↓Control ↓с@KeyC* ↓ψ@KeyC* ↓ב@KeyC* ↓แ@KeyC* ↓ç@KeyC ↓j@KeyC'],
    [ALL, 'keydown', ['Control+[', 'Control+d'], '↓Control ↓х@BracketLeft* ↓्@KeyD* ↓ü@BracketLeft ↓Shift ↓Х@BracketLeft'],
    [ALL, 'keydown', 'с', '↓с@KeyC* ↓c'],
    [ALL, 'keydown', 'z', '↓z@KeyY* ↓y@KeyZ'],
    [ALL, 'keydown', 'KeyY', '↓z@KeyY* ↓y@KeyZ'],
    [ALL, 'keydown', 'Control+1', '↓Control ↓&@Digit1 ↓Shift ↓1@Digit1* ↓!@Digit1'],
    [ALL, 'keydown', 'Control+Shift+1', '↓Control ↓Shift ↓!@Digit1* ↓End@Numpad1'],
    [ALL, 'keydown', 'Control+!', '↓Control ↓Shift ↓!@Digit1*'],
    [ALL, 'keydown', { keys: ['ą', '@'], exact: true }, `↓ą@KeyA!${ALT_GR}* ↓@@KeyQ!altGraph*`],
    [ALL, 'keydown', ['Control+Alt+a', 'a', 'Shift+1'], `↓ą@KeyA!${ALT_GR} ↓ф@KeyA!altGraph ↓¡@Digit1!altGraph,shiftKey`],
    [ALL, 'keydown', 'Control+Alt+a', '↓Control ↓Alt ↓a*'],
    [ALL, 'keydown', 'Meta+Alt+n', '↓Meta ↓Alt ↓Dead@KeyN* ↓Dead@KeyN!altGraph*'],
    [ALL, 'keydown', ['Alt+a', 'Alt+/', 'Alt+1'], '↓Alt ↓å@KeyA* ↓÷@Slash* ↓¡@Digit1* ↓q@KeyA ↓Shift ↓⁄@Digit1'],
    [ALL, 'keydown', ['n', 'a'], '↓Dead@KeyN ↓å@KeyA'],
  ],
  'input methods and autofill': [
    [ALL, 'keydown', 'Enter', '↓Enter!isComposing ↓Enter!ime ↓Enter*'],
    [ALL, 'click', 'a', '↓a!isComposing click'],
    [ALL, 'keydown', { keys: ['Shift'], pressAll: true }, '↓Shift* keydown'],
    [ALL, 'custom', 'a', '↓a keydown keyup custom*'],
  ],
  'held keys': [
    [ALL, 'click', 'a', 'click ↓a click* ↑a click'],
    [ALL, 'click', 'Shift+leftmouse', 'click ↓Shift click* ↓Alt click'],
    [ALL, 'click', 'Alt', 'click!altKey* click'],
    [ALL, 'keydown', 'Meta+b', '↓Meta ↓b* ↓b* ↓Shift ↑Shift ↑Meta'],
    [ALL, 'click', 'b', '↓Meta ↓b ↓b ↑Meta click'],
    [ALL, 'custom', 'a', '↓a blur custom* windowblur custom'],
    [ALL, 'custom', 'a', '↓a custom* visibilitychange custom'],
    [ALL, 'custom', 'a', '↓a custom* contextmenu custom'],
    [ALL, 'contextmenu', 'a+rightmouse', '↓a contextmenu* contextmenu'],
    [ALL, 'click', 'Alt', '↓Alt click* click!-altKey'],
    [ALL, 'custom', 'Alt', '↓Alt custom* click!-altKey custom'],
    [ALL, 'custom', ['?', '/', 'Shift', 'Slash'], '↓Shift ↓?@Slash custom* ↑Shift ↑/@Slash custom'],
    [ALL, 'keyup', '?', '↓Shift ↓?@Slash ↑Shift ↑/@Slash*'],
    [ALL, 'custom', 'Shift', '↓Shift ↓Shift@ShiftRight ↑Shift custom* ↑Shift@ShiftRight custom'],
    [ALL, 'wheel', 'Control', 'wheel!ctrlKey* wheel'],
    [ALL, 'custom', 'Control', 'wheel!ctrlKey custom'],
  ],
  'buttons and motions': [
    [ALL, 'mousemove', 'leftmouse', 'mousemove ↓left mousemove* ↑left ↓right mousemove'],
    [ALL, 'mouseup', 'middlemouse', '↓left ↑left ↓middle ↑middle*'],
    [ALL, 'auxclick', 'rightmouse', 'auxclick*'],
    [ALL, 'keydown', 'rightmouse+a', '↓a ↓right ↓a* ↑right ↓a'],
    [ALL, 'keydown', 'leftmouse', '↓left ↓a* ↓b* ↑left ↓c'],
    [ALL, 'pointermove', { keys: ['space', 'leftmouse', 'mousemove'], pressAll: true }, '↓left pointermove ↓␣@Space pointermove*'],
    [ALL, 'wheel', 'z+wheel', 'wheel ↓z wheel*'],
    [ALL, 'keydown', 'wheel', '↓a wheel 99ms ↓b* 2ms ↓c'],
    [ALL, 'custom', 'mousemove', 'custom mousemove 99ms custom* 2ms custom'],
  ],
  'sequences': [
    [ALL, 'keydown', 'g i', '↓i ↓g ↑g ↓i* ↓i ↓g ↓x ↓i ↓g ↓g ↓i*'],
    [ALL, 'keydown', 'g i', '↓g 1000ms ↓i* ↓g 1001ms ↓i'],
    [ALL, 'keydown', 'a a b', '↓a ↓a ↓a ↓b*'],
    [ALL, 'keydown', 'g g', '↓g ↓g!repeat ↓g* ↓g'],
    [ALL, 'keydown', 'g i', '↓g ↓g!repeat ↓i*'],
    [ALL, 'keydown', 'g ?', '↓g ↓Shift ↓?@Slash*'],
    [ALL, 'keydown', 'Control+k Control+c', '↓Control ↓k ↑Control ↓Control ↓c* ↓k ↑Control ↓c'],
    [ALL, 'keydown', ['g', 'g i'], '↓g* ↓i*'],
    [ALL, 'keyup', 'g i', '↓g ↓i ↑g ↑i*'],
  ],
};

for (const [topic, rows] of Object.entries(CASES)) {
  describe(`keys: ${topic}`, () => {
    for (const [platforms, type, given, script] of rows) {
      for (const platform of platforms) {
        it(`${JSON.stringify(given)} on ${type}, ${platform}: ${script}`, () => {
          replace(navigator, 'platform', PLATFORMS[platform]);
          const element = mount();
          const played = [];
          let marks = '';
          addListener(
            element,
            type,
            () => (marks += '*'),
            given.pressAll || given.exact ? given : { keys: given },
          );
          playKeys(element, script.replaceAll('*', ''), {
            clock: useClock(),
            afterWord(word) {
              played.push(word + marks);
              marks = '';
            },
          });
          expect(played.join(' ')).to.equal(script);
        });
      }
    }
  });
}
