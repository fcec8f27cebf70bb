import Eventador, {
  addListener,
  getListeners,
  listen,
  makeCallback,
  removeListener,
  scope,
  upgrade,
  waitFor,
} from 'eventador';
import type { ListenerId, ListenerInfo, ListenerOptions, Metadata, Which } from 'eventador';
import { typeOf } from './assert.js';

declare global {
  interface WindowEventMap {
    'cart:add': CustomEvent<number>;
  }
}

declare const button: HTMLButtonElement;
declare const socket: WebSocket;
declare const worker: Worker;
declare const anyTarget: EventTarget;
declare const anyType: string;
declare const options: ListenerOptions;
declare const which: Which;

// The event and `this` come from the target and the type.
const id = addListener(button, 'keydown', function (event) {
  typeOf(event).is<KeyboardEvent>(true);
  typeOf(this).is<HTMLButtonElement>(true);
});
typeOf(id).is<ListenerId>(true);
addListener('cart:add', (event) => typeOf(event.detail).is<number>(true));
addListener('keyup', (event) => typeOf(event).is<KeyboardEvent>(true), {}, button);
addListener(document, 'visibilitychange', function () {
  typeOf(this).is<Document>(true);
});
addListener(socket, 'close', (event) => typeOf(event).is<CloseEvent>(true));
addListener(worker, 'message', (event) => event.data);
addListener(anyTarget, anyType, (event) => typeOf(event).is<Event>(true), options);
addListener(button, 'custom', (event: CustomEvent<string>) => event.detail);
addListener(button, 'click', { handleEvent: (event) => event.clientX }, true);
addListener(button, 'keydown', () => {}, {
  when: (event) => event.repeat,
  onError: (error: Error) => error.message,
});
addListener(
  document,
  'click',
  function () {
    typeOf(this).is<Element>(true);
  },
  { delegate: 'li' },
);
typeOf(waitFor(window, 'keydown', { keys: 'Escape' })).is<Promise<KeyboardEvent>>(true);
typeOf(button.eventadorListener('keydown', (event) => event.key)).is<string>(true);
window.eventadorListener('cart:add', (event) => event.detail.toFixed());
anyTarget.eventadorListener?.('x', () => {});

// `metadata` types the event's property and the second argument, and only then.
addListener(
  button,
  'click',
  (event, metadata) => {
    typeOf(event.metadata.data.row).is<number>(true);
    typeOf(metadata).is<Metadata<{ row: number }>>(true);
  },
  { metadata: { row: 1 } },
);
button.eventadorListener('click', (event) => event.metadata.calls, { metadata: true });
// @ts-expect-error -- no metadata was asked for
addListener(button, 'click', (event) => event.metadata);
// @ts-expect-error -- the global Event is left alone
void new Event('x').metadata;

// The patched method takes the options, and its result can be passed on.
removeListener(
  button.addEventListener('keydown', (event) => event.key, { keys: ['a'], debounce: { wait: 5 } }),
);
window.addEventListener('scroll', () => {}, { throttle: 'frame', passive: true });

const made = makeCallback((text: string, times: number) => text.repeat(times), { debounce: '50' });
typeOf(made('a', 2)).is<string | undefined>(true);
made.cancel();
button.onclick = makeCallback((event) => event.clientX, { max: 1 });
button.onclick = Eventador.makeCallBack(() => {});
button.addEventListener(
  'click',
  makeCallback((_, metadata) => metadata.calls, { metadata: true }),
);

typeOf(getListeners()).is<ListenerInfo[]>(true);
typeOf(Eventador.pause(which) + Eventador.flush([id]) + Eventador.cancel(button)).is<number>(true);
typeOf(scope(() => {}).ids).is<string[]>(true);
upgrade({ type: ['scroll', 'resize'], target: '.list' }, { throttle: 'frame' })();

// @ts-expect-error -- a click is no KeyboardEvent
addListener(button, 'click', (event: KeyboardEvent) => event.key);
// @ts-expect-error -- the query may give null
addListener(document.querySelector('p'), 'click', () => {});
// @ts-expect-error -- a mistyped option
addListener(button, 'click', () => {}, { debonce: 5 });
// @ts-expect-error -- keys are strings
button.addEventListener('click', () => {}, { keys: 13 });
// @ts-expect-error -- the callback's parameters stay
made(2);
// @ts-expect-error -- a removal needs a filter
Eventador.removeListeners();
// @ts-expect-error -- a mistyped field
Eventador.removeListeners({ typ: 'click' });
// @ts-expect-error -- a rule cannot set capture
upgrade({}, { capture: true });
// @ts-expect-error -- an unknown mode
Eventador.configure({ ids: 'some' });
Eventador.configure({ ids: 'never', trace: 'calls' });

// `listen` takes one type or a list, and gives a function with the ids.
const stop = listen(
  button,
  ['keydown', 'click'],
  (event) => typeOf(event).is<KeyboardEvent | PointerEvent>(true),
  {
    delegate: 'li',
    perMatch: true,
    noComposing: true,
    flushOnHide: true,
    debounce: { wait: 5, leading: true, trailing: false },
  },
);
typeOf(stop.ids).is<string[]>(true);
typeOf(stop()).is<void>(true);
// @ts-expect-error -- a click has no key
listen(button, ['keydown', 'click'], (event) => event.key);
