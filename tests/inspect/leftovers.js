import { withFrames } from '../../lib/inspect/leaks/report/trace.js';

let lastId = 0;

/** A leftover as a check would have it: by default, a `resize` listener on the window. */
export const leftover = (fields) => ({
  ...{ id: ++lastId, kind: 'listener', type: 'resize', target: 'window', standing: 'lasting', period: 0 },
  ...fields,
});

export const traced = ({ frames, ...fields }) => withFrames(leftover(fields), frames);
