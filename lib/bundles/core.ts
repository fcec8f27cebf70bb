// dist/eventador.min.js
import type { Configuration } from '../api/configure.js';
import Eventador from '../index.js';
import { root } from '../support/builtins.js';
import { warnIgnored } from '../warnings/warnings.js';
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
