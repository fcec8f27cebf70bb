import { leadOf } from '../core/listener/pending.js';
import { defineOption } from '../core/options/contract.js';
import type { Call, Step, Subscriber } from '../core/registry/model.js';
import { currentDate } from '../core/support/builtins.js';
import { FLAG_OR_OBJECT } from '../core/support/check.js';
import { withProperty } from '../core/support/properties.js';
import { memberOf } from '../core/support/values.js';
import type { Metadata } from '../core/types/options.js';

/** Takes a call further with its description, on the event and as a last argument. */
export function withMetadata(next: Step, call: Call, subscriber: Subscriber, callNumber: number): unknown {
  const given = subscriber.extended?.metadata;
  const description: Metadata = {
    eventId: subscriber.id,
    timestamp: currentDate().now(),
    originalCallback: (memberOf(subscriber.shown ?? subscriber.callback, 'name') as string) || 'anonymous',
    calls: callNumber,
    data: given === true ? undefined : given,
  };
  call.args = [...call.args, description];
  return withProperty(call.event, 'metadata', description, () => next(call));
}

export const metadata = defineOption({
  name: 'metadata',
  accepts: FLAG_OR_OBJECT,
  aroundCall: (next, _options, subscriber) => (call) =>
    withMetadata(next, call, subscriber, leadOf(subscriber).calls as number),
});
