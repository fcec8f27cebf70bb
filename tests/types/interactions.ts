import {
  formatKeys,
  listShortcuts,
  matchesKeys,
  onHold,
  onOutside,
  recordKeys,
  shortcuts,
  type HoldOptions,
  type ListedShortcut,
} from 'eventador/interactions';
import { typeOf } from './assert.js';

const { body } = document;
declare const holdOptions: HoldOptions;

typeOf(onOutside(body, (event) => typeOf(event).is<MouseEvent | FocusEvent>(true)).ids).is<string[]>(true);
onOutside([body, body], () => {}, { once: true, when: (event) => event.isTrusted, group: 'menu' })();
onOutside(body.querySelectorAll('p'), (event: MouseEvent) => event.clientX);
onOutside(
  () => [body, body.querySelector('p')],
  () => {},
  { anyButton: true },
);
onOutside(
  () => body.querySelector('p'),
  () => {},
);
onHold(body, (event) => typeOf(event).is<PointerEvent>(true), {
  after: 300,
  when: (event) => event.pointerType,
});
onHold(window, (event) => typeOf(event).is<KeyboardEvent>(true), { keys: 'Alt' });
onHold(window, (event) => event.type, holdOptions);
shortcuts(
  {
    Escape: (event) => typeOf(event).is<KeyboardEvent>(true),
    'Mod+Enter': { run: async () => {}, description: 'Send', inFields: true, repeat: false },
  },
  { target: body, modal: true, sequenceTimeout: 500 },
)();
typeOf(listShortcuts()).is<ListedShortcut[]>(true);
typeOf(formatKeys('Mod+k', { platform: 'apple' })).is<string>(true);
typeOf(recordKeys({ signal: AbortSignal.abort() })).is<Promise<string>>(true);
typeOf(matchesKeys(new KeyboardEvent('keydown'), ['a', 'b'])).is<boolean>(true);

// @ts-expect-error -- a selector is no element
onOutside('#menu', () => {});
// @ts-expect-error -- nor may a function give one
onOutside(
  () => '#menu',
  () => {},
);
// @ts-expect-error -- only `onOutside` has it
onHold(body, () => {}, { anyButton: true });
// @ts-expect-error -- it has no delays
onOutside(body, () => {}, { debounce: 100 });
// @ts-expect-error -- the long form needs `run`
shortcuts({ a: { description: 'All' } });
// @ts-expect-error -- there are two platforms
formatKeys('a', { platform: 'mac' });
