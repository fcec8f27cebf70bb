// dist/eventador.min.js
import type { Configuration } from '../core/api/configure.js';
import { root } from '../core/support/builtins.js';
import { warnIgnored } from '../core/warnings/warnings.js';
import Eventador from '../index.js';
import { publish } from './publish.js';

publish(Eventador);

const script = root.document?.currentScript;
const trace = script?.getAttribute('data-trace');
const ids = script?.getAttribute('data-ids');

if (trace != null) Eventador.configure({ trace: trace === 'calls' ? 'calls' : trace !== 'false' });
try {
  if (ids) Eventador.configure({ ids } as Configuration);
} catch (error) {
  warnIgnored('data-ids', error);
}
