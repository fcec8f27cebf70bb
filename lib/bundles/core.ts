// dist/eventador.min.js
import Eventador from '../index.js';
import { warnIgnored } from '../registry/warnings.js';
import { publish } from './publish.js';

publish(Eventador);

const { ids, trace } = globalThis.document?.currentScript?.dataset ?? {};
if (trace !== undefined) Eventador.configure({ trace: trace !== 'false' });
try {
  if (ids) Eventador.configure({ ids: ids as 'always' | 'extended' });
} catch (error) {
  warnIgnored('data-ids', error);
}
