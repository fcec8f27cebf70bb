import { check, checkFields, FLAG, STRINGS, TARGET } from '../../../core/support/check.js';
import { memberOf, toList } from '../../../core/support/values.js';
import { optional } from '../../optional.js';
import { delegatesElsewhere, handlersAlong } from './find.js';
import type { FoundHandler, Handler } from './model.js';

/** The options of `getHandlers`. */
export interface HandlerOptions {
  /** Only the handlers of this type, or of these. Default: all. */
  type?: string | readonly string[] | undefined;
  /** Covers the whole way from the window down and back. Default: false. */
  path?: boolean | undefined;
}

/** A handler answers also to the type that its author wrote, so that `change` finds React's `onChange`. */
function underTypes(handler: FoundHandler, types: string[]): FoundHandler[] {
  const type = [handler.type, handler.alias].find((name) => name !== undefined && types.includes(name));
  return type === undefined ? [] : [{ ...handler, type }];
}

const toHandler = ({ target, type, capture, via, callback, listener }: FoundHandler): Handler => ({
  target,
  type,
  capture,
  via,
  callback,
  id: via === 'listener' ? listener?.id : undefined,
});

/**
 * Lists what would handle an event at a target, in the order of the calls: listeners, properties such as
 * `onclick`, and the handlers of jQuery, React, Vue, Preact, Svelte, Solid, Lit and Angular. It runs none of them.
 * @example getHandlers(button, { type: 'click', path: true });
 */
export function getHandlers(target: EventTarget, options: HandlerOptions = {}): Handler[] {
  check('target', target, TARGET);
  checkFields('options', options, { type: optional(STRINGS), path: optional(FLAG) });
  const type = memberOf(options, 'type') as HandlerOptions['type'];
  const coversPath = memberOf(options, 'path') === true;
  const { path, handlers } = handlersAlong(target);
  return handlers
    .filter((handler) => !handler.listener?.paused && !handler.control?.isPaused())
    .filter((handler) => (coversPath ? !delegatesElsewhere(handler, path) : handler.target === target))
    .flatMap((handler) => (type === undefined ? [handler] : underTypes(handler, toList(type))))
    .map(toHandler);
}
