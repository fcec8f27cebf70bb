// A CommonJS program written for events-pool.
// eslint-disable-next-line @typescript-eslint/no-require-imports -- this form is what is tested
import EventsPool = require('eventador/pool');
import { typeOf } from './assert.js';

for (const Pool of [EventsPool, EventsPool.default, EventsPool.EventsPool]) {
  new Pool({ events: 'seen', callback: (events) => typeOf(events).is<Event[]>(true) }).flush();
}
EventsPool<number>({ events: 'seen', callback: (_events, data) => typeOf(data).is<number[]>(true) });

// @ts-expect-error -- a pool needs a callback
new EventsPool({ events: 'seen' });
