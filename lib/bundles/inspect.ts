// dist/eventador.inspect.min.js
import * as inspect from '../inspect/index.js';
import { Error } from '../support/builtins.js';
import { publish, publishedGlobal } from './publish.js';

if (!publishedGlobal()) throw new Error('Eventador: load eventador.min.js before eventador.inspect.min.js.');
publish({ inspect: { ...inspect } });
