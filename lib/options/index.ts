// eventador/options. Each is given its public type here, which keeps the core's own types out of users' programs.
import type { UsableOption } from '../core/types/options.js';
import { async as asyncOption } from './async.js';
import { debounce as debounceOption } from './debounce.js';
import { delegate as delegateOption } from './delegate.js';
import { flushOnHide as flushOnHideOption } from './flush-on-hide.js';
import { group as groupOption } from './group.js';
import { keys as keysOption } from './keys.js';
import { max as maxOption } from './max.js';
import { metadata as metadataOption } from './metadata.js';
import { noComposing as noComposingOption } from './no-composing.js';
import { noRepeat as noRepeatOption } from './no-repeat.js';
import { noTyping as noTypingOption } from './no-typing.js';
import { onError as onErrorOption } from './on-error.js';
import { perMatch as perMatchOption } from './per-match.js';
import { preventDefault as preventDefaultOption } from './prevent-default.js';
import { stopPropagation as stopPropagationOption } from './stop-propagation.js';
import { throttle as throttleOption } from './throttle.js';
import { when as whenOption } from './when.js';

/** Accepts the `async` option, which does nothing. */
export const async: UsableOption = asyncOption;

/** The `debounce` option, with `noLeading` and `noTrailing`. */
export const debounce: UsableOption = debounceOption;

/** The `delegate` option. */
export const delegate: UsableOption = delegateOption;

/** The `flushOnHide` option. */
export const flushOnHide: UsableOption = flushOnHideOption;

/** The `group` option. */
export const group: UsableOption = groupOption;

/** The `keys` option, with `exact` and `pressAll`. */
export const keys: UsableOption = keysOption;

/** The `max` option. */
export const max: UsableOption = maxOption;

/** The `metadata` option. */
export const metadata: UsableOption = metadataOption;

/** The `noComposing` option. */
export const noComposing: UsableOption = noComposingOption;

/** The `noRepeat` option. */
export const noRepeat: UsableOption = noRepeatOption;

/** The `noTyping` option. */
export const noTyping: UsableOption = noTypingOption;

/** The `onError` option. */
export const onError: UsableOption = onErrorOption;

/** The `perMatch` option. */
export const perMatch: UsableOption = perMatchOption;

/** The `preventDefault` option. */
export const preventDefault: UsableOption = preventDefaultOption;

/** The `stopPropagation` option. */
export const stopPropagation: UsableOption = stopPropagationOption;

/** The `throttle` option, with `noLeading` and `noTrailing`. */
export const throttle: UsableOption = throttleOption;

/** The `when` option. */
export const when: UsableOption = whenOption;
