import { ViewBoundaryCalculator, boundsOf, type ViewBounds } from 'eventador/bounds';
import { create, receive } from 'eventador/bus';
import { bind, flush } from 'eventador/cache';
import { findLeaks, invoke, showPanel } from 'eventador/inspect';
import manager, { type EventMetadata, type ListenerDetails } from 'eventador/manager';
import { api } from 'eventador/named-events';
import { on, registry } from 'eventador/on';
import { debounce, max } from 'eventador/options';
import { AdvancedPointerEventManager } from 'eventador/pointer';
import EventsPool from 'eventador/pool';
import { batchUpdates } from 'eventador/scheduler';
import { listen, use } from 'eventador/slim';
import { typeOf } from './assert.js';

const { body } = document;

use(debounce, max);
// @ts-expect-error -- a name is no option
use('debounce');
listen(body, 'keydown', (event) => typeOf(event).is<KeyboardEvent>(true), { debounce: 5 });
typeOf(findLeaks()[0].kind).is<'pile-up' | 'detached'>(true);
typeOf(invoke(window, { data: 1 })).is<number>(true);
showPanel()();
typeOf(ViewBoundaryCalculator.calculateBounds(boundsOf(body), [])).is<ViewBounds>(true);
const [sendCount, receiveCount] = create<number>('count');
receiveCount((count) => typeOf(count).is<number>(true));
bind(window, 'pagehide', flush);
manager.add(body, 'click', (event: EventMetadata) => event.metadata?.eventId, { trailing: false });
typeOf(manager.getListeners(body)).is<ListenerDetails[]>(true);
typeOf(api.listEvents(() => {})).is<string[]>(true);
on(body, 'keydown', (event) => typeOf(event).is<KeyboardEvent>(true));
registry.keydown?.get(body)?.clear();
new AdvancedPointerEventManager(body).on(
  'pointermove',
  (event, pointers) => pointers.get(event.pointerId)?.speed,
);
new EventsPool({ events: 'seen', callback: (events) => events.length }).flush();
typeOf(batchUpdates(() => 1)).is<number>(true);

// @ts-expect-error -- the channel carries numbers
sendCount('1');
// @ts-expect-error -- a subscription is read-only
receive('x', () => {}).received = 0;
// @ts-expect-error -- a pool needs a callback
EventsPool({ events: 'seen' });
// @ts-expect-error -- `done` is required
api.registerEvent('saved');
