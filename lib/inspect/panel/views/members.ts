// A listener as the Listeners view knows it. This runs for each of tens of thousands, so it asks for nothing twice.
import { isFunction, sourceTextOf } from '../../../core/support/values.js';
import type { Listener } from '../../../core/watching.js';
import { describeTarget } from '../../describe.js';
import { vueHandlersOf } from '../../events/handlers/vue.js';
import { nameOf } from '../../events/names.js';
import { isJQuerysOwn, jqueryDataOf } from '../../jquery.js';
import { stateOf, type Controlled } from '../actions.js';
import { excerptOf, labelOf } from '../text.js';

/** Plain data, which keeps no element alive. */
export interface Member extends Controlled {
  type: string;
  target: string;
  /** The callback's name, or else the start of its text. */
  name: string;
}

/** A member, and what decides which row it belongs in. */
export interface Groupable {
  member: Member;
  serial: number;
  stack: string | undefined;
  /** The callback's text. It is empty where the stack and the name say enough. */
  source: string;
}

/** jQuery's one listener has no name, and its text says nothing, so it goes by those of its handlers. */
function jqueryLabelOf({ target, type, callback }: Listener, source: string): string | undefined {
  if (!source.includes('.event.dispatch')) return undefined;
  const data = jqueryDataOf(target).find(({ handle }) => handle === callback);
  const handlers = data?.events[type]?.filter((one) => !isJQuerysOwn(one));
  return handlers && `jQuery: ${handlers.map(({ handler }) => labelOf(handler)).join(', ')}`;
}

export function toGroupable(listener: Listener): Groupable {
  const { id, type, target, serial, stack } = listener;
  const callback = vueHandlersOf(listener)[0] ?? listener.shown ?? listener.callback;
  const ownName = nameOf(callback);
  const needsSource = ownName === '' || stack === undefined;
  const source = needsSource && isFunction(callback) ? sourceTextOf(callback) : '';
  const name = ownName || (jqueryLabelOf(listener, source) ?? excerptOf(source));
  return {
    member: { id, type, name, state: stateOf(listener), target: describeTarget(target) },
    serial,
    stack,
    source,
  };
}
