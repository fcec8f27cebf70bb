// dist/eventador.inspect.min.js
import { START } from './start.js';
import { Error } from '../core/support/builtins.js';
import * as inspect from '../inspect/index.js';
import { markOwnCode } from '../inspect/source/own.js';
import { publish, publishedGlobal } from './publish.js';

if (!publishedGlobal()) throw new Error('Eventador: load eventador.min.js before eventador.inspect.min.js.');
publish({ inspect: { ...inspect } });
markOwnCode(START, new Error());
