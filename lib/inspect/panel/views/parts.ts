// What more than one view draws.
import { pageState } from '../../../core/watching.js';
import { isPlaywrights } from '../../leaks/report/whose.js';
import { scriptFrames } from '../../source/frames.js';
import { framesOf, type Site } from '../../source/index.js';
import type { State } from '../actions.js';
import { html, span, type Child } from '../dom.js';
import type { Sites } from '../sites.js';
import { describeSite } from '../text.js';

export const NO_MATCH = 'Nothing matches the filter.';

export const tracingHint = (): string =>
  pageState().trace
    ? ''
    : 'Tracing is off. For call sites, put data-trace on the script tag, or call configure({ trace: true }) first.';

/** Playwright listens for every press on the window, and would be at the top of each list. */
export const isTestDrivers = (type: string, stack = ''): boolean =>
  isPlaywrights(type, scriptFrames(stack.split('\n', 1).join())[0]);

/** Until its map has come, the script's own place stands in. */
export const siteOf = (stack: string, sites: Sites): Site | undefined =>
  (sites.of(stack) ?? { site: framesOf(stack)[0] }).site;

export const line = (...children: Child[]): HTMLElement => html('div', { class: 'line' }, ...children);

export const tag = (text: string): HTMLElement => span('tag', text);

export const stateTag = (state: State): Child =>
  state !== 'running' && tag(state === 'paused here' ? 'paused' : state);

/** Text that may be cut short, with all of it as its tooltip. */
export const clipped = (className: string, text: string): Child =>
  text !== '' && html('span', { class: className, title: text }, text);

/** Without its outer folders, which would push the file's name and the line out of sight. */
export function sitePart(site: Site | undefined, className = 'site'): Child {
  if (!site) return undefined;
  const whole = describeSite(site);
  return html('span', { class: className, title: whole }, whole.split('/').slice(-2).join('/'));
}

/** Where a function is written, without its name, which stands beside it. */
export const writtenPart = (site: Site | undefined): Child => site && sitePart({ ...site, name: '' });

/** Where a function is written, and where it was added if that is another line. */
export function siteParts(written: Site | undefined, addedAt: Site | undefined): Child[] {
  if (!written) return [sitePart(addedAt)];
  const isElsewhere = addedAt && (addedAt.file !== written.file || addedAt.line !== written.line);
  return [writtenPart(written), isElsewhere && sitePart(addedAt, 'site added')];
}
