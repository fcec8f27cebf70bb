// Preact gives every element the same few listeners, which look the handler up in a table on the element.
import { Object } from '../../../core/support/builtins.js';
import { isFunction, memberOf } from '../../../core/support/values.js';
import type { Listener } from '../../../core/watching.js';
import { textOf } from '../functions.js';
import type { Library } from './model.js';

/** Preact 11 keeps a handler under the name of its prop. */
function isPropFor(prop: string, { type, capture }: Listener): boolean {
  const name = prop.replace(/(PointerCapture)$|Capture$/i, '$1');
  const written = name.slice('on'.length);
  return capture === (name !== prop) && type === (/^[a-z]/.test(written) ? written : written.toLowerCase());
}

/** The tables' names are fixed by Preact's own build, so no minifier changes them. */
function candidatesFor(listener: Listener): unknown[] {
  const { target, type, capture, callback } = listener;
  const text = textOf(callback);
  if (/this\.l\[[\w$]+\.type ?\+/.test(text)) return [memberOf(memberOf(target, 'l'), `${type}${capture}`)];
  if (!text.includes('this.__e')) return [];
  return Object.entries(memberOf(target, '__e') as object)
    .filter(([prop]) => isPropFor(prop, listener))
    .map(([, handler]) => handler);
}

export const preact: Library = {
  via: 'preact',
  name: 'Preact',
  marks: ['this.l[', 'this.__a['],
  handlersOf(listener) {
    const [callback, other] = candidatesFor(listener).filter(isFunction);
    // `onClick` and `onclick` have a listener each, and nothing says which is whose.
    return callback && !other ? [{ callback }] : undefined;
  },
};
