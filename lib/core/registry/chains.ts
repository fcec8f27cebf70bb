// Listeners are linked by `next`, newest first.
import { Map } from '../support/builtins.js';
import { knownPreviousOf } from './first-release.js';
import type { Callback, ChainIndex, Listener } from './model.js';

type Chain = Listener | undefined;

/** The listener with this identity, which is the DOM's: https://dom.spec.whatwg.org/#add-an-event-listener */
export function findInChain(start: Chain, type: string, callback: Callback, capture: boolean): Chain {
  for (let link = start; link; link = link.next) {
    if (link.callback === callback && link.type === type && link.capture === capture) return link;
  }
  return undefined;
}

const phaseOf = (index: ChainIndex, capture: boolean): Map<string, Listener> =>
  capture ? index.capture : index.bubble;

/** Enters the links that have come since the last look. So adding a link costs nothing, whichever copy does it. */
function updateIndex(start: Listener): ChainIndex {
  let firstEntered: Chain = start;
  while (firstEntered && !firstEntered.index) firstEntered = firstEntered.next;
  const index: ChainIndex = firstEntered?.index ?? { capture: new Map(), bubble: new Map() };
  for (let link: Chain = start; link && link !== firstEntered; link = link.next) {
    link.index = index;
    phaseOf(index, link.capture).set(link.type, link);
    if (link.next) link.next.previous = link;
  }
  return index;
}

/** The same for a chain of one callback, which is long where that callback serves many types. */
export function findInCallbackChain(start: Chain, type: string, callback: Callback, capture: boolean): Chain {
  if (!start?.next) return findInChain(start, type, callback, capture);
  const listener = phaseOf(updateIndex(start), capture).get(type);
  return listener?.live ? listener : undefined;
}

function linkBefore(start: Listener, listener: Listener): Listener {
  let link = knownPreviousOf(listener) ?? start;
  while (link.next !== listener) link = link.next as Listener;
  return link;
}

/** Takes a listener out of its chain, and gives the chain's new start. The listener then refers to no other. */
export function unlink(start: Listener, listener: Listener): Chain {
  const { next, index } = listener;
  const previous = start === listener ? undefined : linkBefore(start, listener);
  if (previous) previous.next = next;
  if (next?.index) next.previous = previous;
  listener.next = undefined;
  if (index) {
    phaseOf(index, listener.capture).delete(listener.type);
    listener.index = listener.previous = undefined;
  }
  return previous ? start : next;
}
