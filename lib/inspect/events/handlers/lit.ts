// For `@click`, Lit adds a listener object: the part of the template, which holds the handler.
import { isFunction, memberOf } from '../../../core/support/values.js';
import type { Callback } from '../../../core/watching.js';
import type { Library } from './model.js';

export const lit: Library = {
  via: 'lit',
  name: 'Lit',
  handlersOf({ callback: part, target }) {
    if (isFunction(part)) return undefined;
    // The first name is that of Lit's production build.
    const handler = memberOf(part, '_$AH') ?? memberOf(part, '_$committedValue');
    const isHandler = isFunction(handler) || isFunction(memberOf(handler, 'handleEvent'));
    return isHandler && memberOf(part, 'element') === target
      ? [{ callback: handler as Callback }]
      : undefined;
  },
};
