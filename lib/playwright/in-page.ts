// The half that runs in each frame of the page.
import { configure } from '../inner.js';
import { Probe } from '../inspect/leaks/growth/probe.js';
import { sourceFrames } from '../inspect/source/frames.js';
import { Map } from '../support/builtins.js';
import type { Remote } from './protocol.js';

const probes = new Map<number, Probe>();

export const remote: Remote = {
  configure: (trace) => configure({ ids: 'never', trace }),
  startProbe(job, feature, bornIn) {
    const probe = new Probe(feature);
    probes.set(job, probe);
    if (bornIn !== undefined) probe.adoptAll(bornIn);
    return true;
  },
  hasProbe: (job) => probes.has(job),
  enter: (job, period) => probes.get(job)?.enter(period),
  countCollectable: (job) => probes.get(job)?.countCollectable(),
  count: (job) => probes.get(job)?.count(),
  stopProbe(job) {
    probes.get(job)?.stop();
    probes.delete(job);
  },
  readStack: sourceFrames,
};
