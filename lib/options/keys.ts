import { defineOption, refuse, sourceOf } from '../core/options/contract.js';
import type { Extended } from '../core/registry/model.js';
import { FLAG, type Accepted } from '../core/support/check.js';
import { globalOf } from '../core/support/globals.js';
import { isEventTarget, toList } from '../core/support/values.js';
import { needsTracking } from './keys/chord.js';
import { flagOf, type InputEvent } from './keys/flags.js';
import { trackHeld } from './keys/held.js';
import { KeyMatcher } from './keys/matcher.js';
import { isApple } from './keys/names.js';
import { parseEntry, type Entry } from './keys/parse.js';
import { warnOfKeyTypos } from './keys/typos.js';

const MOST_ENTRIES = 1000;
const FUNCTION_KEY = /^F\d+$/;

export const KEYS: Accepted = {
  test(value) {
    const entries = toList(value);
    return entries.length <= MOST_ENTRIES && entries.every((entry) => parseEntry(entry) !== undefined);
  },
  words: 'up to 1000 strings like "a", "Mod+s" or "g i", of up to 200 characters and with no empty key',
};

const textsOf = (options: Extended): string[] => toList(options.keys ?? []);

/** Whether cancelling this press takes nothing from someone who is typing. AltGr types, and so does Option. */
function isCommand(event: InputEvent): boolean {
  if (flagOf(event, 'control') || flagOf(event, 'meta')) return true;
  if (flagOf(event, 'alt') && !isApple()) return true;
  return FUNCTION_KEY.test(event.key ?? '');
}

export const keys = defineOption({
  name: 'keys',
  accepts: KEYS,
  isFilter: true,
  brings: [
    defineOption({ name: 'pressAll', accepts: FLAG, isFilter: true }),
    defineOption({ name: 'exact', accepts: FLAG, isFilter: true }),
  ],
  isOn: (options) => textsOf(options).length > 0,
  warnOfMistakes: (options) => textsOf(options).forEach(warnOfKeyTypos),

  step(next, options, subscriber) {
    const entries = textsOf(options).map((text) => parseEntry(text) as Entry);
    const rules = { pressAll: options.pressAll === true, exact: options.exact === true };
    const view = globalOf(subscriber.target);
    const eventsSuffice =
      subscriber.type === 'keydown' && !rules.pressAll && !entries.flat(2).some(needsTracking);
    const tracker = !eventsSuffice && isEventTarget(view) ? trackHeld(view, subscriber) : undefined;
    const matcher = new KeyMatcher(entries, rules, tracker);

    return (call) => {
      const event = sourceOf(call);
      const result = matcher.match(event);
      // The browser must not act on Control+K while Control+K Control+U is under way.
      call.isPrefix = result === 'prefix' && options.preventDefault === true && isCommand(event);
      return result === 'match' || call.isPrefix ? next(call) : refuse(call, 'keys');
    };
  },
});
