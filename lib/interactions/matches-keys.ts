import { check, type Accepted } from '../core/support/check.js';
import { isObject, isString, memberOf } from '../core/support/values.js';
import { readInput, type InputEvent } from '../options/keys/index.js';
import { readChords, testOf } from './chords.js';

const EVENT: Accepted = {
  test: (value) => isObject(value) && isString(memberOf(value, 'type')),
  words: 'an event',
};

/**
 * Whether a keyboard event is that name or chord, with no other modifier. It takes React's and jQuery's events too.
 * @throws TypeError for what is no event, or for `keys` that are not names or chords.
 * @example if (matchesKeys(event, 'Mod+Enter')) send();
 */
export function matchesKeys(event: Pick<Event, 'type'>, keys: string | readonly string[]): boolean {
  check('event', event, EVENT);
  const chords = readChords(keys);
  const source = memberOf(event, 'nativeEvent') ?? memberOf(event, 'originalEvent') ?? event;
  const input = readInput(source as InputEvent, undefined);
  if (!input?.isKeyboard) return false;
  return chords.some((chord) => testOf(chord, { exact: true }).passes(input));
}
