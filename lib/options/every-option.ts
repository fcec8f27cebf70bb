import type { OptionSet } from '../core/options/contract.js';
import { optionSetOf } from '../core/options/option-sets.js';
import { async } from './async.js';
import { debounce } from './debounce.js';
import { delegate } from './delegate.js';
import { flushOnHide } from './flush-on-hide.js';
import { group } from './group.js';
import { keys } from './keys.js';
import { max } from './max.js';
import { metadata } from './metadata.js';
import { noComposing } from './no-composing.js';
import { noRepeat } from './no-repeat.js';
import { noTyping } from './no-typing.js';
import { onError } from './on-error.js';
import { perMatch } from './per-match.js';
import { preventDefault } from './prevent-default.js';
import { stopPropagation } from './stop-propagation.js';
import { throttle } from './throttle.js';
import { when } from './when.js';

/** In the order in which an event passes them. */
export const EVERY_OPTION: OptionSet = /* @__PURE__ */ optionSetOf([
  group,
  delegate,
  noTyping,
  noComposing,
  noRepeat,
  keys,
  when,
  preventDefault,
  stopPropagation,
  perMatch,
  debounce,
  throttle,
  flushOnHide,
  max,
  metadata,
  onError,
  async,
]);
