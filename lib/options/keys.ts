import { needsTracking } from '../keys/chord.js';
import type { InputEvent } from '../keys/flags.js';
import { trackHeld } from '../keys/held.js';
import { KeyMatcher } from '../keys/matcher.js';
import { parseEntry, type Entry } from '../keys/parse.js';
import { warnOfKeySlips } from '../keys/slips.js';
import type { Extended } from '../registry/model.js';
import type { Accepted } from '../support/check.js';
import { globalOf } from '../support/globals.js';
import { isEventTarget, toList } from '../support/values.js';
import { defineOption, refuse, sourceOf } from './option.js';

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

/** Cancelling such a press takes nothing from someone who is typing. */
const isCommand = ({ ctrlKey, metaKey, altKey, key = '' }: InputEvent): boolean =>
  ctrlKey || metaKey || altKey || FUNCTION_KEY.test(key);

export const keys = defineOption({
  name: 'keys',
  accepts: KEYS,
  isFilter: true,
  isOn: (options) => textsOf(options).length > 0,
  warnOfSlips: (options) => textsOf(options).forEach(warnOfKeySlips),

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
      const verdict = matcher.judge(event);
      // The browser must not act on Control+K while Control+K Control+U is under way.
      call.isPrefix = verdict === 'prefix' && options.preventDefault === true && isCommand(event);
      return verdict === 'match' || call.isPrefix ? next(call) : refuse(call, 'keys');
    };
  },
});
