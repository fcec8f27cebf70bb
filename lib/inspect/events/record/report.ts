// Turns drafts into what a recording gives.
import { Math } from '../../../core/support/builtins.js';
import type { Site } from '../../source/index.js';
import {
  hasRun,
  type Draft,
  type DraftCall,
  type DraftHandler,
  type RecordedCall,
  type RecordedEvent,
  type RecordedHandler,
} from './model.js';
import { RecordingSources } from './sources.js';

/** Leaves out what is not known. The site is copied, since many share it. */
function withDetails<Result extends RecordedHandler>(
  result: Result,
  site: Site | undefined,
  duration: number | undefined,
): Result {
  if (site) result.site = { ...site };
  if (duration !== undefined) result.duration = duration;
  return result;
}

function toHandler({ callback, duration }: DraftHandler, sources: RecordingSources): RecordedHandler {
  const { name, site } = sources.ofFunction(callback);
  return withDetails({ name }, site, duration);
}

function toCall(draft: DraftCall, sources: RecordingSources): RecordedCall {
  const { id, target, handlers, duration, outcome } = draft;
  const name = sources.nameOf(draft);
  const call: RecordedCall = id === undefined ? { target, name, outcome } : { id, target, name, outcome };
  if (handlers) call.handlers = handlers.filter(hasRun).map((handler) => toHandler(handler, sources));
  return withDetails(call, sources.siteOf(draft), duration);
}

export const totalDuration = (calls: { duration?: number | undefined }[]): number =>
  calls.reduce((sum, { duration = 0 }) => sum + duration, 0);

function toEvent(draft: Draft, sources: RecordingSources): RecordedEvent {
  const { type, target, calls, defaultPrevented, preventedBy, stoppedBy, task, startedAt } = draft;
  const [prevented, stopped] = [preventedBy, stoppedBy].map((cause) => cause && sources.siteOfCause(cause));
  const duration = totalDuration(calls);
  return {
    type,
    target,
    duration,
    // A fake clock may have come or gone before the task ended.
    busy: Math.max(duration, task.endedAt - startedAt),
    calls: calls
      .filter(({ property }) => !property || draft.timesProperties)
      .map((call) => toCall(call, sources)),
    defaultPrevented,
    ...(prevented && { prevented: { ...prevented } }),
    ...(stopped && { stopped: { ...stopped } }),
  };
}

export async function toRecordedEvents(drafts: Draft[]): Promise<RecordedEvent[]> {
  const sources = await RecordingSources.lookUp(drafts);
  return drafts.map((draft) => toEvent(draft, sources));
}
