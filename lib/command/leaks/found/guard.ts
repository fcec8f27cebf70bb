// What a press does cannot be read from the page. So the requests that it must not make are stopped in the browser.
import type { Request } from 'playwright-core';
import type { Attempt } from '../page/tools.js';
import type { Visit } from '../visit.js';

export const REASONS: Record<Attempt, string> = {
  submit: 'it would submit a form',
  download: 'it would download a file',
  'other origin': 'it would leave the origin',
  'new document': 'it loads a new document',
  'new window': 'it loads a new document in another window',
};

/** POST is not among them, since many apps read with it. */
const CHANGING_METHODS = ['PUT', 'PATCH', 'DELETE'];

function attemptOf(request: Request, { page }: Visit): Attempt | undefined {
  if (!request.isNavigationRequest()) return undefined;
  if (request.method() !== 'GET') return 'submit';
  try {
    if (request.frame().parentFrame()) return undefined;
    return request.frame() === page.mainFrame() ? 'new document' : 'new window';
  } catch {
    // A new window's first request has no frame yet.
    return 'new window';
  }
}

export async function guardRequests(visit: Visit, onAttempt: (attempt: Attempt) => void): Promise<void> {
  const { page, warnings } = visit;
  page.on('popup', () => onAttempt('new window'));
  page.on('download', () => onAttempt('download'));
  page.on('dialog', (dialog) => {
    if (dialog.type() === 'beforeunload') onAttempt('new document');
    dialog.dismiss().catch(() => {});
  });
  await page.context().route('**/*', (route, request) => {
    const attempt = attemptOf(request, visit);
    const changesData = CHANGING_METHODS.includes(request.method());
    if (attempt) onAttempt(attempt);
    if (changesData) {
      const { pathname } = new URL(request.url());
      warnings.add(`${request.method()} ${pathname} was not sent, since it would change data.`);
    }
    // Unlike any other failure, 'aborted' leaves the present document in place.
    return (attempt || changesData ? route.abort('aborted') : route.continue()).catch(() => {});
  });
}
