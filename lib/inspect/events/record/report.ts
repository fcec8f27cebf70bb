// Turns drafts into what a recording gives, by looking up their sites.
import { locateStack, type Site } from '../../source/index.js';
import { Promise } from '../../source/platform.js';
import { withoutRelays } from './event-methods.js';
import type { Cause, Draft, DraftCall, RecordedCall, RecordedEvent } from './model.js';

const siteOf = async (stack: string | undefined): Promise<Site | undefined> =>
  stack === undefined ? undefined : (await locateStack(stack)).site;

async function siteOfCause(cause: Cause | undefined): Promise<Site | undefined> {
  if (!cause) return undefined;
  const { callStack, listenerStack } = cause;
  for (const stack of [callStack && withoutRelays(callStack), callStack, listenerStack]) {
    const site = await siteOf(stack);
    if (site) return site;
  }
  return undefined;
}

async function toCall({ id, target, name, stack, duration, outcome }: DraftCall): Promise<RecordedCall> {
  const site = await siteOf(stack);
  return { id, target, name, ...(site && { site }), ...(duration !== undefined && { duration }), outcome };
}

export async function toRecordedEvent(draft: Draft): Promise<RecordedEvent> {
  const [calls, prevented, stopped] = await Promise.all([
    Promise.all(draft.calls.map(toCall)),
    siteOfCause(draft.preventedBy),
    siteOfCause(draft.stoppedBy),
  ]);
  return {
    type: draft.type,
    target: draft.target,
    duration: draft.calls.reduce((sum, { duration = 0 }) => sum + duration, 0),
    calls,
    defaultPrevented: draft.defaultPrevented,
    ...(prevented && { prevented }),
    ...(stopped && { stopped }),
  };
}
