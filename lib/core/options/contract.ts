// All that the core knows about an extended option. Copies on a page share options, so this is a protocol between
// versions too: a field may be added, but none renamed or changed.
import type { Call, Extended, Settings, Step, Subscriber } from '../registry/model.js';
import type { Accepted } from '../support/check.js';
import { memberOf } from '../support/values.js';
import type { NativeOptions } from '../types/options.js';

export type OptionName = keyof Extended;

/** Whether another option is at work on the same listener. Options know one another only by name. */
export type IsOn = (name: OptionName) => boolean;

/** Makes a step that does its work and then calls `next`. */
type MakeStep = (next: Step, options: Extended, subscriber: Subscriber) => Step;

export interface Option {
  name: OptionName;
  accepts: Accepted;
  /** The flags that it reads, and that are given to `use` along with it. */
  brings: Option[];
  /** Whether it decides which events count. Default: false. */
  isFilter: boolean;
  /** Whether it would swallow every event without its filters, and so goes with a bad one. Default: false. */
  needsFilters: boolean;
  /** In the patched method it counts only beside one of these, since a page may use its name. Default: always. */
  onlyBeside: OptionName[];
  /** In an `upgrade` rule, it is dropped where the call itself has one of these. */
  yieldsTo: OptionName[];
  /** Whether these options put it to work. Default: its value is truthy. */
  isOn(options: Extended, isOtherOn: IsOn): boolean;
  /** The option, if any, that it cannot be used with. */
  conflict(isOtherOn: IsOn): OptionName | undefined;
  /** Warns of what is accepted, but is likely a mistake. */
  warnOfMistakes(options: Extended): void;
  /** The browser's options that it implies, unless the caller gives them. */
  nativeDefaults: NativeOptions;
  /** Whether the native listener has to be in the capture phase for this event type. */
  needsCapture(type: string): boolean;
  /** How many calls it allows. Default: any number. */
  callLimit(options: Extended): number;
  /** Decides whether and when an event becomes a call. */
  step: MakeStep;
  /** Goes around a call that has been counted. */
  aroundCall: MakeStep;
}

/** The options that an entry or a companion knows, in the order in which an event passes them. */
export type OptionSet = Option[];

/** An options argument after it has been read, with the options that it puts to work, in their order. */
export interface Configured extends Settings {
  active: Option[];
}

/** Fills in the defaults. */
export const defineOption = (option: Pick<Option, 'name' | 'accepts'> & Partial<Option>): Option => ({
  brings: [],
  isFilter: false,
  needsFilters: false,
  onlyBeside: [],
  yieldsTo: [],
  isOn: (options) => !!options[option.name],
  conflict: () => undefined,
  warnOfMistakes() {},
  nativeDefaults: {},
  needsCapture: () => false,
  callLimit: () => Infinity,
  step: (next) => next,
  aroundCall: (next) => next,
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
