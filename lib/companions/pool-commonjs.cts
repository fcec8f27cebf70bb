// What `require('eventador/pool')` gives: the constructor itself, as `require('events-pool')` does.
import { Object } from '../core/support/builtins.js';
import { EventsPool } from './pool.js';

type Entry = typeof EventsPool & { EventsPool: typeof EventsPool; default: typeof EventsPool };

/** The constructor, which is also its own `default` and `EventsPool`. */
const entry: Entry = Object.assign(EventsPool, { EventsPool, default: EventsPool });

export = entry;
