// Finds and reads all the scripts that a page has run.
import { Map, root, Set } from '../../core/support/builtins.js';
import { Failure } from './failure.js';
import { IdleCache } from './idle-cache.js';
import { isOwnFile } from './own.js';
import { nodeProcess, performance, PerformanceObserver, Promise } from './platform.js';
import { resolve } from './read.js';
import { readScript, Script } from './script.js';
import { evalModulesOf, isHotUpdate, isMappedEval, isPlainEval } from './webpack.js';

export interface PageScripts {
  /** By the names that stacks give them. The modules that webpack puts in strings are among them. */
  byFile: Map<string, Script>;
  inline: Script[];
  /** For those that could not be read. */
  failures: Failure[];
}

/** In the order in which they came. Only timing entries show a dynamic import, or a chunk whose tag was removed. */
const loaded = new Set<string>();
let hotUpdates = 0;

function noteScripts(entries: PerformanceEntry[]): void {
  for (const { name, initiatorType } of entries as PerformanceResourceTiming[]) {
    // A module that was preloaded has no entry but the preload's.
    const isPreloaded = ['link', 'other'].includes(initiatorType) && /\.m?[jt]sx?(\?|$)/.test(name);
    if (initiatorType !== 'script' && !isPreloaded) continue;
    if (isHotUpdate(name)) hotUpdates++;
    loaded.add(name);
  }
}

/** The browser lists only the first 250 resources, but shows an observer all. */
function observeResources(): PerformanceObserver | undefined {
  if (nodeProcess || !PerformanceObserver?.supportedEntryTypes?.includes('resource')) return undefined;
  const observer = new PerformanceObserver((list) => noteScripts(list.getEntries()));
  observer.observe({ type: 'resource', buffered: true });
  return observer;
}

const observer = observeResources();
const catchUp = (): void => noteScripts(observer?.takeRecords() ?? []);

/** A hot update gives new code the name of the old. */
export function countHotUpdates(): number {
  catchUp();
  return hotUpdates;
}

const withoutFragment = (url = ''): string => url.replace(/#.*/, '');

/** The URL that the markup came from, which a router may have changed since. */
export const pageUrl = (): string =>
  withoutFragment(performance?.getEntriesByType?.('navigation')?.[0]?.name ?? root.document?.URL);

export const isPage = (file: string): boolean =>
  [pageUrl(), withoutFragment(root.document?.URL)].includes(withoutFragment(file));

/** A static import of a URL. Bare names are left to the timing entries. */
const IMPORT =
  /(?:^|[;}])\s*(?:import|(?:import|export)\b[^"'`;()]{1,5000}?\bfrom)\s*["']((?:\.{0,2}\/|https?:)[^"'\n]+)["']/gm;

const importsOf = ({ text, url }: Script): string[] =>
  [...text.matchAll(IMPORT)].flatMap(([, link = '']) => resolve(link, url) ?? []);

async function readAll(urls: string[], inlineTexts: string[]): Promise<PageScripts> {
  // Only if needed: to answer, jsdom adds listeners of its own to the window.
  const base = inlineTexts.length > 0 ? root.document?.baseURI : undefined;
  const inline = inlineTexts.map((text) => new Script(pageUrl(), text, base));
  const page: PageScripts = { byFile: new Map(), inline, failures: [] };
  const seen = new Set<string>();
  let wanted = [...urls, ...inline.flatMap(importsOf)];
  while (wanted.length > 0) {
    const fresh = wanted.filter((url) => !seen.has(url) && seen.add(url) && !isOwnFile(url));
    wanted = [];
    for (const script of await Promise.all(fresh.map(readScript))) {
      if (script instanceof Failure) page.failures.push(script);
      else if (!script.isMarkup) {
        const modules = evalModulesOf(script);
        for (const one of [script, ...modules]) page.byFile.set(one.file, one);
        if (modules.length === 0) wanted.push(...importsOf(script));
      }
    }
  }
  return page;
}

const pages = new IdleCache<string, PageScripts>();

const isCode = ({ type }: HTMLScriptElement): boolean => /^(module)?$|(java|ecma)script/i.test(type);

/** Gives what `find` finds in the page's scripts. If that is nothing, the next search tries the unread ones again. */
export async function searchPage<Found>(
  find: (page: PageScripts) => Found | undefined,
): Promise<Found | undefined> {
  catchUp();
  const tags = [...(root.document?.scripts ?? [])].filter((tag) => isCode(tag) && !tag.noModule);
  // A worker's own script is at its location.
  const main = root.document || !root.location ? tags.flatMap(({ src }) => src || []) : [root.location.href];
  const urls = [...main, ...loaded];
  const inlineTexts = tags.flatMap(({ src, text }) => (src ? [] : text));
  const key = [...urls, ...inlineTexts.map(({ length }) => length)].join();
  const page = await pages.get(key, () => readAll(urls, inlineTexts));
  const found = find(page);
  if (!found && page.failures.some(({ kind }) => kind !== 'lasting')) pages.delete(key);
  return found;
}

/** The script that a stack calls `file`. */
export async function scriptAt(file: string): Promise<Script | Failure> {
  if (!isMappedEval(file) && !isPlainEval(file)) return readScript(file);
  return (
    (await searchPage(({ byFile }) => byFile.get(file))) ?? new Failure('is in no bundle that could be read')
  );
}
