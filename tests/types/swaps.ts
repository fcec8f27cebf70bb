// Programs written for the replaced packages, with only their imports changed.
import Default, { Eventador, removeListeners } from 'eventador';
import { receive, type Subscription } from 'eventador/bus';
import eventManager, { type EventOptions } from 'eventador/manager';
import { off, on } from 'eventador/on';
import DefaultPool, { EventsPool } from 'eventador/pool';
import { Eventador as Pure } from 'eventador/pure';
import { typeOf } from './assert.js';

const { body } = document;
const listener = (): void => {};

typeOf(Eventador).is<typeof Default>(true);
typeOf(Pure).is<typeof Default>(true);

const id = body.addEventListener('click', listener);
const ids = [id, window.addEventListener('resize', listener), Eventador.addListener(body, 'click', listener)];
Eventador.removeListener(id);
ids.forEach(Eventador.removeListener);
for (const which of [id, ids]) {
  removeListeners(which);
  Eventador.getListeners(which);
  Eventador.pause(which);
  Eventador.resume(which);
  Pure.flush(which);
  Pure.cancel(which);
}
// @ts-expect-error -- a number is no id
removeListeners([1]);

new DefaultPool({ events: ['a', 'b'], callback: (events) => typeOf(events).is<Event[]>(true) });
EventsPool({ events: 'a', aggregate: true, timeout: 100, callback: listener }).destroy();

const subscription: Subscription = receive<number>('count', listener, { limit: 2 });
typeOf(subscription.remaining).is<number>(true);

const options: EventOptions = { debounce: 300, leading: true, trailing: false, debug: true };
eventManager.add(body, 'click', listener, options);
eventManager.once(body, 'click', listener, { debug: false });
eventManager.removeAll(document.querySelector('form'));
// @ts-expect-error -- it does not mean "everywhere"
eventManager.removeAll();

off(body, 'click');
on(body, 'click', (_event, metadata) => typeOf(metadata.calls).is<number>(true), { metadata: true });
// @ts-expect-error -- a listener is required
on(body, 'click');
// @ts-expect-error -- a string is no listener
on(body, 'click', 'listener');
