// Workers, sockets, channels and audio contexts that are open, and that no garbage collection would take.
import { Object, root, Set, WeakRef, WeakSet } from '../../../core/support/builtins.js';
import { homeGlobal } from '../../../core/support/globals.js';
import { isObject, memberOf } from '../../../core/support/values.js';
import { listenersOn } from '../../../core/watching.js';
import type { Check, Creation, Found, Kind, Watch } from './kind.js';
import { undoThrough } from './support/advice.js';
import { Interceptions, type Interceptor } from './support/intercept.js';

interface ConnectionClass {
  /** The method that ends one. */
  close: string;
  /** Whether it has been closed from the other end. */
  hasEnded(connection: EventTarget): boolean;
  /** Whether it lasts even if the page has dropped it, by the rule for garbage collection in its standard. */
  lastsAlone(connection: EventTarget): boolean;
}

/** The `readyState` from which a WebSocket is closing, and at which an EventSource is closed. */
const CLOSING = 2;

const hasClosingState = (connection: EventTarget): boolean =>
  (memberOf(connection, 'readyState') as number) >= CLOSING;

const isListenedTo = (connection: EventTarget): boolean =>
  listenersOn(connection).length > 0 ||
  ['onmessage', 'onerror', 'onclose'].some((name) => memberOf(connection, name));

const CLASSES: Record<string, ConnectionClass> = {
  Worker: { close: 'terminate', hasEnded: () => false, lastsAlone: () => true },
  WebSocket: { close: 'close', hasEnded: hasClosingState, lastsAlone: isListenedTo },
  EventSource: { close: 'close', hasEnded: hasClosingState, lastsAlone: isListenedTo },
  BroadcastChannel: { close: 'close', hasEnded: () => false, lastsAlone: isListenedTo },
  AudioContext: {
    close: 'close',
    hasEnded: (context) => memberOf(context, 'state') === 'closed',
    lastsAlone: (context) => memberOf(context, 'state') === 'running',
  },
};

interface Opened {
  type: string;
  creation: Creation;
  reference: WeakRef<EventTarget>;
}

function watchConnections(check: Check): Watch {
  const opened: Opened[] = [];
  const seen = new WeakSet<object>();
  const closed = new WeakSet<object>();
  const interceptions = new Interceptions();

  for (const [type, { close }] of Object.entries(CLASSES)) {
    const opening: Interceptor = {
      onCall: () => (connection, origin) => {
        if (!isObject(connection) || seen.has(connection)) return;
        seen.add(connection);
        opened.push({
          type,
          creation: check.create(origin),
          reference: new WeakRef(connection as EventTarget),
        });
      },
    };
    const closing: Interceptor = {
      onCall(connection) {
        if (!isObject(connection)) return;
        if (!seen.has(connection) && !closed.has(connection)) check.releaseOlder(type);
        closed.add(connection);
      },
    };
    for (const global of new Set([root, homeGlobal()])) {
      interceptions.calls(memberOf(memberOf(global, type), 'prototype'), close, closing);
      interceptions.calls(global, type, opening);
    }
  }

  function ifOpen({ type, reference }: Opened): EventTarget | undefined {
    const connection = reference.deref();
    return connection && !closed.has(connection) && !CLASSES[type]?.hasEnded(connection)
      ? connection
      : undefined;
  }

  function describe(one: Opened): Found[] {
    const { type, creation } = one;
    const connection = ifOpen(one);
    if (!connection) return [];
    const standing = CLASSES[type]?.lastsAlone(connection) ? 'lasting' : 'collectable';
    return [{ creation, type, standing, target: type, signature: type, holds: [connection] }];
  }

  return {
    left: () => opened.flatMap(describe).filter(({ standing }) => check.repeats || standing === 'lasting'),
    countCollectable() {
      let count = 0;
      for (const one of opened) if (ifOpen(one)) count++;
      return count;
    },
    stop: () => interceptions.stop(),
  };
}

export const connection: Kind = {
  id: 'connection',
  askedAs: 'connection',
  noun: 'connection',
  watch: watchConnections,
  heading: (type) => `${/^[AE]/.test(type) ? 'An' : 'A'} ${type}, opened`,
  advice: ({ leftovers: [{ type }], library }) => [
    library ? undoThrough(library) : `Call its ${CLASSES[type]?.close}() in the clean-up.`,
  ],
};
