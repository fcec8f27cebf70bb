import type { Option } from '../core/options/contract.js';
import { async } from './async.js';
import { debounce } from './debounce.js';
import { delegate } from './delegate.js';
import { exact } from './exact.js';
import { flushOnHide } from './flush-on-hide.js';
import { group } from './group.js';
import { keys } from './keys.js';
import { max } from './max.js';
import { metadata } from './metadata.js';
import { noComposing } from './no-composing.js';
import { noLeading } from './no-leading.js';
import { noRepeat } from './no-repeat.js';
import { noTrailing } from './no-trailing.js';
import { noTyping } from './no-typing.js';
import { onError } from './on-error.js';
import { perMatch } from './per-match.js';
import { pressAll } from './press-all.js';
import { preventDefault } from './prevent-default.js';
import { stopPropagation } from './stop-propagation.js';
import { throttle } from './throttle.js';
import { when } from './when.js';

/** Every extended option, in the order in which an event passes them. */
export const OPTIONS: Option[] = [
  group,
  delegate,
  noTyping,
  noComposing,
  noRepeat,
  keys,
  pressAll,
  exact,
  when,
  preventDefault,
  stopPropagation,
  perMatch,
  debounce,
  throttle,
  noLeading,
  noTrailing,
  flushOnHide,
  max,
  metadata,
  onError,
  async,
];
