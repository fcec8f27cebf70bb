// Reads the first argument of `onOutside`.
import { Set, Symbol } from '../../core/support/builtins.js';
import { argumentError } from '../../core/support/check.js';
import { isElement } from '../../core/support/nodes.js';
import { isObject } from '../../core/support/values.js';

function listOf(given: unknown): unknown[] {
  // A form and a select are lists too.
  const isList = isObject(given) && !isElement(given) && Symbol.iterator in given;
  return isList ? [...new Set(given as Iterable<unknown>)] : [given];
}

export function readElements(given: unknown): Element[] {
  const elements = listOf(given);
  if (elements.length > 0 && elements.every(isElement)) return elements;
  throw argumentError('elements', given, 'an element or a list of elements, or a function that gives them');
}

/** What a function has given. An element that is not there yet, such as an empty ref, is left out. */
export function readResult(result: unknown): Element[] {
  const elements = listOf(result).filter((element) => element != null && element !== false);
  if (elements.every(isElement)) return elements;
  throw argumentError('the result of elements', result, 'an element or a list of elements');
}

/** A first call shows which windows to listen in. It may come too early for the function's own variables. */
export function readFirstResult(getElements: () => unknown): Element[] {
  let result;
  try {
    result = getElements();
  } catch {
    return [];
  }
  return readResult(result);
}
