import { parseArgs } from 'node:util';
import { CommandError } from './error.js';

/** A `'list'` may be repeated. */
type FlagType = 'switch' | 'value' | 'list';
type ValueOf<Type> = Type extends 'switch' ? boolean : Type extends 'list' ? string[] : string | undefined;

export type Flags<Types> = { [Name in keyof Types]: ValueOf<Types[Name]> };

export interface Arguments<Types> {
  flags: Flags<Types>;
  /** What is no flag, before any `--`. */
  words: string[];
  /** All that follows `--`. */
  rest: string[];
}

/** @param command its name, for errors. */
export function readArguments<const Types extends Record<string, FlagType>>(
  command: string,
  args: string[],
  types: Types,
): Arguments<Types> {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const options: Record<string, { type: 'boolean' | 'string' }> = {};
  const flags: Record<string, ValueOf<FlagType>> = {};
  for (const [name, type] of Object.entries(types)) {
    options[name] = { type: type === 'switch' ? 'boolean' : 'string' };
    flags[name] = { switch: false, value: undefined, list: [] }[type];
  }

  // Not strict, because Node's own errors run to several sentences.
  const { tokens, positionals } = parseArgs({
    args: args.slice(0, end),
    options,
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(types, name))
      throw new CommandError(`${rawName} is not a flag of "eventador ${command}" (see eventador --help).`);
    const given = flags[name];
    if (typeof given === 'boolean') {
      if (value !== undefined) throw new CommandError(`${rawName} takes no value.`);
      flags[name] = true;
    } else if (!value || (!inlineValue && value.startsWith('--'))) {
      throw new CommandError(`${rawName} needs a value.`);
    } else if (Array.isArray(given)) {
      given.push(value);
    } else if (given !== undefined && given !== value) {
      throw new CommandError(`${rawName} is given twice.`);
    } else {
      flags[name] = value;
    }
  }
  return { flags: flags as Flags<Types>, words: positionals, rest: args.slice(end + 1) };
}
