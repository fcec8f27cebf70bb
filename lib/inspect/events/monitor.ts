import { currentConsole, WeakRef } from '../../core/support/builtins.js';
import { check, FUNCTION } from '../../core/support/check.js';
import { homeGlobal } from '../../core/support/globals.js';
import { currentTargetOf, pathOf } from '../../core/support/paths.js';
import { isEventTarget, isPlainObject, memberOf, toList } from '../../core/support/values.js';
import type { ListenerFilter, Which } from '../../core/types/listeners.js';
import { select } from '../../core/watching.js';
import { describeTarget } from '../describe.js';
import { OwnListeners } from './own-listeners.js';

type Log = (event: Event) => unknown;

/** A target, and the types to watch there whether or not anything listens for them. */
interface Area {
  top: EventTarget;
  types: string[];
}

function logToConsole(event: Event): void {
  currentConsole().log('%s on %s', event.type, describeTarget(event.target as EventTarget), event);
}

/** A filter that names types needs no listener to be there, unless it is about those of a group. */
function areaOf(which: Which): Area | undefined {
  const field = <Name extends keyof ListenerFilter>(name: Name): ListenerFilter[Name] =>
    (isPlainObject(which) ? memberOf(which, name) : undefined) as ListenerFilter[Name];
  const type = field('type');
  const top =
    field('target') ?? (field('group') === undefined ? (field('within') ?? homeGlobal()) : undefined);
  return type !== undefined && isEventTarget(top) ? { top, types: toList(type) } : undefined;
}

// These two are functions of their own, so that their closures hold no target.

/** An event that comes by the top of the area is reported there, and not again further down. */
const reporter =
  (log: Log, topReference: WeakRef<EventTarget> | undefined) =>
  (event: Event): void => {
    const top = topReference?.deref();
    const isReported = top && top !== currentTargetOf(event) && pathOf(event).includes(top);
    if (!isReported) log(event);
  };

const stopperOf = (listeners: OwnListeners) => (): void => listeners.removeAll();

/**
 * Reports each event that reaches the targets that `which` names, of its types or of those now listened for.
 * @param log gets each event. Default: a line on the console.
 * @returns a function that stops it.
 * @example const stop = monitor({ within: form, type: ['input', 'submit'] });
 */
export function monitor(which: Which, log: Log = logToConsole): () => void {
  check('log', log, FUNCTION);
  const listeners = select(which);
  const area = areaOf(which);
  const watching = new OwnListeners(reporter(log, area && new WeakRef(area.top)));
  if (area) for (const type of area.types) watching.add(area.top, type);
  // Also where the area's top does not hear them: in a shadow tree, or outside the document.
  for (const { target, type } of listeners) watching.add(target, type);
  return stopperOf(watching);
}
