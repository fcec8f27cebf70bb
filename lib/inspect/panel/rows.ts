// What the panel shows, as plain data. It holds ids and text, and so keeps no element alive.
import { allListeners, pageState, selectAll } from '../../inner.js';
import type { ListenerId } from '../../types/listeners.js';
import { describeTarget, firstFrame } from '../describe.js';
import { byTargetAndType, leaksAmong, type Leak } from '../leaks/find-leaks.js';

export interface Row {
  ids: ListenerId[];
  target: string;
  type: string;
  leak: Leak['kind'] | undefined;
  stack: string | undefined;
  paused: boolean;
}

export interface Census {
  count: number;
  /** Differs whenever the rows would. */
  signature: string;
}

/** Counts the listeners, which is far cheaper than sorting and grouping them. */
export function takeCensus(): Census {
  const listeners = allListeners();
  let [paused, detached] = [0, 0];
  for (const listener of listeners) {
    if (listener.paused) paused += listener.serial;
    if ((listener.target as Node).isConnected === false) detached += listener.serial;
  }
  return {
    count: listeners.length,
    signature: [pageState().serial, listeners.length, paused, detached].join(),
  };
}

/** The leaks first, and then the other listeners by target and type; each part with its largest first. */
export function collectRows(): Row[] {
  const listeners = selectAll();
  const paused = new Set(listeners.filter((listener) => listener.paused).map(({ id }) => id));
  const toRow = (
    ids: ListenerId[],
    { target, type, stack }: Pick<Leak, 'target' | 'type' | 'stack'>,
    leak?: Leak['kind'],
  ): Row => ({
    ids,
    target: describeTarget(target),
    type,
    leak,
    stack,
    paused: paused.size > 0 && ids.every((id) => paused.has(id)),
  });

  const leaks = leaksAmong(listeners);
  const leaking = new Set(leaks.flatMap(({ ids }) => ids));
  const others = byTargetAndType(leaking.size ? listeners.filter(({ id }) => !leaking.has(id)) : listeners);
  return [
    ...leaks.map((leak) => toRow(leak.ids, leak, leak.kind)),
    ...others
      .sort((a, b) => b.length - a.length)
      .map((group) =>
        toRow(
          group.map(({ id }) => id),
          group[0],
        ),
      ),
  ];
}

/** The rows whose text has every word of the filter. */
export function filterRows(rows: Row[], filter: string): Row[] {
  const words = filter.toLowerCase().match(/\S+/g);
  if (!words) return rows;
  return rows.filter((row) => {
    const text = [row.target, row.type, row.leak, firstFrame(row)].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  });
}
