import { refuse, type Configured } from '../options/contract.js';
import { end, ifLive } from '../registry/end.js';
import type { Call, Extended, Step, Subscriber } from '../registry/model.js';
import { Math } from '../support/builtins.js';
import { callBack } from './call-back.js';
import { leadOf } from './pending.js';

export const createCall = (event: unknown, self: unknown, args: unknown[]): Call => ({
  event: event as Call['event'],
  self,
  args,
  stoppedBy: undefined,
  delay: undefined,
  isPrefix: false,
});

export const lastStepOf =
  (subscriber: Subscriber): Step =>
  (call) =>
    callBack(subscriber.callback, call.self, call.args);

/** How many calls the options allow. The lowest limit wins. */
export const callLimit = ({ native, extended, active }: Configured): number =>
  Math.min(native.once ? 1 : Infinity, ...active.map((option) => option.callLimit(extended as Extended)));

function countCalls(next: Step, subscriber: Subscriber, limit: number): Step {
  subscriber.calls = 0;
  return (call) => {
    // A filter may have ended it, and another listener may have kept the abort event from us.
    if (!ifLive(subscriber)) return refuse(call, 'max');
    // Counted before the call, so that neither a throw nor a nested dispatch can beat the limit.
    const lead = leadOf(subscriber);
    lead.calls = (lead.calls as number) + 1;
    if (lead.calls >= limit) end(subscriber);
    return next(call);
  };
}

/** Joins the steps of the options at work. An event passes their `step`s, the count, and their `aroundCall`s. */
export function buildPipeline(subscriber: Subscriber, settings: Configured): void {
  const { active, extended } = settings;
  const join = (hook: 'step' | 'aroundCall', last: Step): Step =>
    active.reduceRight((next, option) => option[hook](next, extended as Extended, subscriber), last);
  // `end` stops the timer only of a subscriber that has this list.
  subscriber.cleanups = [];
  const call = join('aroundCall', lastStepOf(subscriber));
  subscriber.pipeline = join('step', countCalls(call, subscriber, callLimit(settings)));
}
