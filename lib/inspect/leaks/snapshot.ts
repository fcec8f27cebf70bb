import { infoOf, pageState, requireSight, selectAll, type Listener } from '../../inner.js';
import { check, FUNCTION } from '../../support/check.js';
import type { ListenerInfo } from '../../types/listeners.js';
import { describeTarget, isGlobal } from '../describe.js';
import { withoutReactsOwn } from '../react.js';

/** A point in time, to compare the listeners with later. */
export interface Snapshot {
  /** The listeners that have been added since and are still live, oldest first. */
  added(): ListenerInfo[];
}

/**
 * Marks the present, to see later which listeners have been added since. It keeps nothing alive.
 * @throws Error if the patch is not installed.
 */
export function snapshot(): Snapshot {
  requireSight('snapshot');
  const { serial } = pageState();
  return {
    added: () =>
      selectAll()
        .filter((listener) => listener.serial > serial)
        .map(infoOf),
  };
}

let tracers = 0;
let tracedBefore: boolean | 'calls' | undefined;

/** Traces while `fn` runs. Checks may overlap, so the last to finish puts the switch back. */
async function traced(fn: () => unknown): Promise<void> {
  const state = pageState();
  if (!tracers++) tracedBefore = state.trace;
  state.trace = true;
  try {
    await fn();
  } finally {
    if (!--tracers) state.trace = tracedBefore;
  }
}

/** A listener anywhere else goes when its target is dropped. */
const isOnLastingTarget = ({ target }: Listener): boolean => isGlobal(target) || (target as Node).isConnected;

const describeLeak = ({ type, target, stack = '' }: Listener): string =>
  `- "${type}" on ${describeTarget(target)}, added\n${stack.trimEnd().replace(/^ */gm, '    ')}`;

/**
 * Awaits `fn`, and rejects if it left a listener on a window, a document or a connected node.
 * The error lists each with its call site. It also rejects if the patch is not installed.
 * @example await expectNoLeaks(() => render(<Chat />).unmount());
 */
export async function expectNoLeaks(fn: () => unknown): Promise<void> {
  check('fn', fn, FUNCTION);
  requireSight('expectNoLeaks');
  const { serial } = pageState();
  await traced(fn);
  const left = withoutReactsOwn(selectAll()).filter((one) => one.serial > serial && isOnLastingTarget(one));
  if (!left.length) return;
  const count = left.length === 1 ? '1 listener was' : `${left.length} listeners were`;
  throw new Error(`Eventador: ${count} left behind.\n${left.map(describeLeak).join('\n')}`);
}
