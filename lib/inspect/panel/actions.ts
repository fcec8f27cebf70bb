// The buttons of a row. They hold ids and weak references, and so keep no element alive.
import { currentConsole, WeakMap } from '../../core/support/builtins.js';
import { domMember, isElement } from '../../core/support/nodes.js';
import type { ListenerId } from '../../core/types/listeners.js';
import { findLive, select, type Listener } from '../../core/watching.js';
import { pause, removeListeners, resume } from '../../pure.js';
import type { HandlerControl } from '../events/handlers/model.js';
import { rankOf } from '../events/path.js';
import type { Action } from './list/item.js';

export type State = 'running' | 'paused here' | 'paused by the page';

/** As much of a listener as a button needs. */
export interface Controlled {
  id: ListenerId;
  state: State;
  /** For one of several handlers that share the listener. */
  control: HandlerControl | undefined;
}

/** With the rank that each had, which changes if the page resumes it. It outlasts the panel, as the pause does. */
const pausedHere = new WeakMap<Listener, number>();

export function stateOf(listener: Listener, control?: HandlerControl): State {
  if (control?.isPaused()) return 'paused here';
  if (listener.paused)
    return pausedHere.get(listener) === rankOf(listener) ? 'paused here' : 'paused by the page';
  pausedHere.delete(listener);
  return 'running';
}

const idsOf = (listeners: Pick<Controlled, 'id'>[]): ListenerId[] => listeners.map(({ id }) => id);

/** Of those that are listeners of their own. */
const ownIdsOf = (controlled: Controlled[]): ListenerId[] =>
  idsOf(controlled.filter(({ control }) => !control));

function pauseRunning(controlled: Controlled[]): void {
  const running = select(ownIdsOf(controlled)).filter(({ paused }) => !paused);
  pause(idsOf(running));
  for (const listener of running) pausedHere.set(listener, rankOf(listener));
  for (const { control } of controlled) control?.pause();
}

function resumeOwn(controlled: Controlled[]): void {
  const own = select(ownIdsOf(controlled)).filter((listener) => stateOf(listener) === 'paused here');
  resume(idsOf(own));
  for (const listener of own) pausedHere.delete(listener);
  for (const { control } of controlled) control?.resume();
}

function remove(controlled: Controlled[]): void {
  removeListeners(ownIdsOf(controlled));
  for (const { control } of controlled) control?.remove();
}

function pauseOrResume(controlled: Controlled[]): Action {
  const isAny = (wanted: State): boolean => controlled.some(({ state }) => state === wanted);
  if (isAny('paused here')) return { name: 'Resume', run: () => resumeOwn(controlled) };
  if (isAny('running')) return { name: 'Pause', run: () => pauseRunning(controlled) };
  return { name: 'Resume', whyNot: 'The page itself has paused this.' };
}

export const controlActions = (controlled: Controlled[]): Action[] => [
  pauseOrResume(controlled),
  { name: 'Remove', run: () => remove(controlled) },
];

/** Finds a target again, if it is still there. */
export type Finder = () => EventTarget | undefined;

export const finderById =
  (id: ListenerId): Finder =>
  () =>
    findLive(id)?.target;

export const finderOf =
  (reference: WeakRef<EventTarget>): Finder =>
  () =>
    reference.deref();

function scrollTo(target: EventTarget | undefined): void {
  if (isElement(target))
    domMember(target, 'scrollIntoView').call(target, { block: 'center', inline: 'nearest' });
}

export function targetActions(find: Finder): Action[] {
  const log: Action = { name: 'Log', run: () => currentConsole().log(find()) };
  return isElement(find()) ? [{ name: 'Scroll to', run: () => scrollTo(find()) }, log] : [log];
}
