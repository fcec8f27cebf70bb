import type { Subscriber } from '../registry/model.js';
import type { Metadata } from '../types/options.js';
import { showing, type Stage } from './stage.js';

const describeCall = ({ id, callback, shown = callback, calls, extended }: Subscriber): Metadata => ({
  eventId: id,
  timestamp: Date.now(),
  originalCallback: (shown as EventListener).name || 'anonymous',
  calls: calls as number,
  data: extended?.metadata === true ? undefined : extended?.metadata,
});

export const metadata: Stage = (next, options, subscriber) =>
  options.metadata &&
  ((call) => {
    const description = describeCall(subscriber);
    return showing('metadata', description, next)({ ...call, args: [...call.args, description] });
  });
