import type { Call, Extended, Step, Subscriber } from '../registry/model.js';
import type { Accepted } from '../support/check.js';
import { memberOf } from '../support/values.js';
import type { NativeOptions } from '../types/options.js';

export type OptionName = keyof Extended;

/** All that Eventador knows about one extended option. */
export interface Option {
  name: OptionName;
  accepts: Accepted;
  /** Whether it decides which events count. Default: false. */
  isFilter: boolean;
  /** Whether it would swallow every event without its filters, and so goes with a bad one. Default: false. */
  needsFilters: boolean;
  /** In the patched method it counts only beside one of these, since a page may use its name. Default: always. */
  onlyBeside: Option[];
  /** Whether these options put it to work. Default: its value is truthy. */
  isOn(options: Extended): boolean;
  /** The option, if any, that it cannot be used with in these options. */
  conflictIn(options: Extended): OptionName | undefined;
  /** Warns of what is accepted, but is likely a mistake. */
  warnOfMistakes(options: Extended): void;
  /** The browser's options that it implies, unless the caller gives them. */
  nativeDefaults: NativeOptions;
  /** Whether the native listener has to be in the capture phase for this event type. */
  needsCapture(type: string): boolean;
  /** Makes the step that does its work and then calls `next`. Default: it has no step of its own. */
  step(next: Step, options: Extended, subscriber: Subscriber): Step;
}

/** Fills in the defaults. */
export const defineOption = (option: Pick<Option, 'name' | 'accepts'> & Partial<Option>): Option => ({
  isFilter: false,
  needsFilters: false,
  onlyBeside: [],
  isOn: (options) => !!options[option.name],
  conflictIn: () => undefined,
  warnOfMistakes() {},
  nativeDefaults: {},
  needsCapture: () => false,
  step: (next) => next,
  ...option,
});

/** Ends a call at a filter. */
export function refuse(call: Call, filter: OptionName): undefined {
  call.stoppedBy = filter;
  return undefined;
}

/** The browser's event behind React's or jQuery's. */
export function sourceOf({ event }: Call): Partial<KeyboardEvent> {
  return memberOf(event, 'nativeEvent') ?? memberOf(event, 'originalEvent') ?? event ?? {};
}
