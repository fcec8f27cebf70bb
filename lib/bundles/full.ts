// dist/eventador.full.min.js
import './core.js';
import * as bounds from '../companions/bounds.js';
import * as bus from '../companions/bus.js';
import * as cache from '../companions/cache.js';
import * as manager from '../companions/manager.js';
import * as namedEvents from '../companions/named-events.js';
import * as on from '../companions/on.js';
import * as pointer from '../companions/pointer/index.js';
import * as pool from '../companions/pool.js';
import * as scheduler from '../companions/scheduler.js';
import * as interactions from '../interactions/index.js';
import { publish } from './publish.js';

// Plain copies, since a module's namespace object is read-only and a test could not stub its members.
publish({
  bounds: { ...bounds },
  bus: { ...bus },
  cache: { ...cache },
  interactions: { ...interactions },
  manager: { ...manager },
  namedEvents: { ...namedEvents },
  on: { ...on },
  pointer: { ...pointer },
  pool: { ...pool },
  scheduler: { ...scheduler },
});
