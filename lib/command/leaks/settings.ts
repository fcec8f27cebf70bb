// From the arguments of `eventador leaks` to what they mean. Every fault is found here, before a browser starts.
import { readFileSync } from 'node:fs';
import type { BrowserContextOptions } from 'playwright-core';
import { isPlainObject } from '../../core/support/values.js';
import { KIND_NAMES } from '../../inspect/leaks/kinds/index.js';
import type { KindName, Kinds } from '../../inspect/leaks/report/finding.js';
import { BASELINE_FLAGS } from '../baseline.js';
import { codeOf, CommandError } from '../error.js';
import { assertDifferentFiles, assertWritable } from '../files.js';
import { readArguments, type Flags } from '../flags.js';

const FLAGS = {
  ...BASELINE_FLAGS,
  scenario: 'value',
  list: 'switch',
  skip: 'list',
  ignore: 'list',
  kinds: 'value',
  runs: 'value',
  timeout: 'value',
  'storage-state': 'value',
  browser: 'value',
  headed: 'switch',
  json: 'value',
  html: 'value',
} as const;

type StorageState = BrowserContextOptions['storageState'];

export interface Settings extends Omit<Flags<typeof FLAGS>, 'kinds' | 'runs' | 'timeout'> {
  url: string;
  kinds: Kinds;
  runs: number;
  /** In seconds. */
  timeout: number;
  storageState: StorageState;
}

/** A day, which is well within what a timer can wait. */
const LONGEST_TIMEOUT = 86_400;

function withScheme(text: string): string {
  if (/^[a-z][\w+.-]*:(?!\d)/i.test(text)) return text;
  const [host = ''] = text.split(/[/?#]/);
  const isLocal = /:\d+$|^[\d.]+$|^\[|^[^.]*$|\.(localhost|local|test)$/i.test(host);
  return `${isLocal ? 'http' : 'https'}://${text}`;
}

function urlFrom(words: string[]): string {
  const [text, other] = words.map((word) => word.trim());
  if (!text) throw new CommandError('"eventador leaks" needs the URL of a page, such as localhost:3000.');
  if (other !== undefined)
    throw new CommandError(`"eventador leaks" takes one URL, and ${other} is a second.`);
  const url = withScheme(text);
  if (/^[./]/.test(text) || !/^(https?|file):/i.test(url) || !URL.canParse(url))
    throw new CommandError(`${text} is not the URL of a page, such as http://localhost:3000.`);
  return url;
}

function kindsFrom(text = 'all'): Kinds {
  const names = text.split(',').map((name) => name.trim());
  const unknown = names.find((name) => name !== 'all' && !KIND_NAMES.includes(name as KindName));
  if (unknown !== undefined)
    throw new CommandError(`--kinds has "${unknown}", which is none of ${KIND_NAMES.join(', ')} or all.`);
  return names.includes('all') ? 'all' : (names as KindName[]);
}

function runsFrom(text = '5'): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number.isSafeInteger(Number(text))) return Number(text);
  throw new CommandError(`--runs must be a whole number from 1, not "${text}".`);
}

function timeoutFrom(text = '30'): number {
  if (Number(text) > 0) return Math.min(Number(text), LONGEST_TIMEOUT);
  throw new CommandError(`--timeout must be a number of seconds above 0, not "${text}".`);
}

function storageStateFrom(path: string | undefined): StorageState {
  if (path === undefined) return undefined;
  const fault = (cause: string): Error => new CommandError(`the storage state ${path} ${cause}.`);
  let state: unknown;
  try {
    state = JSON.parse(readFileSync(path, 'utf8').trim());
  } catch (error) {
    const code = codeOf(error);
    throw fault(
      code === 'ENOENT' ? 'does not exist' : code ? `cannot be read (${code})` : 'is not valid JSON',
    );
  }
  if (!isPlainObject(state) || !(Array.isArray(state.cookies) || Array.isArray(state.origins)))
    throw fault('is not of the form { "cookies": [], "origins": [] }');
  return state as StorageState;
}

export function readSettings(args: string[]): Settings {
  const { flags, words, rest } = readArguments('leaks', args, FLAGS);
  const { json, html, baseline, scenario, 'storage-state': storageState } = flags;
  const settings = {
    ...flags,
    url: urlFrom([...words, ...rest]),
    kinds: kindsFrom(flags.kinds),
    runs: runsFrom(flags.runs),
    timeout: timeoutFrom(flags.timeout),
    storageState: storageStateFrom(storageState),
  };
  if (flags.list && flags['update-baseline'])
    throw new CommandError('--list checks nothing, so it cannot go with --update-baseline.');
  assertDifferentFiles({ json, html, baseline, scenario, 'storage-state': storageState });
  for (const path of [json, html]) if (path !== undefined) assertWritable(path);
  return settings;
}
