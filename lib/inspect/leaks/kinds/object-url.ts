// An object URL keeps its Blob until it is revoked: https://w3c.github.io/FileAPI/#lifeTime
import { Map, root, Set } from '../../../core/support/builtins.js';
import { homeGlobal } from '../../../core/support/globals.js';
import { isString } from '../../../core/support/values.js';
import type { Check, Creation, Kind, Watch } from './kind.js';
import { undoThrough } from './support/advice.js';
import { Interceptions, type Interceptor } from './support/intercept.js';
import { Releases } from './support/releases.js';

const TYPE = 'createObjectURL';

function watchObjectUrls(check: Check): Watch {
  const live = new Map<unknown, { creation: Creation }>();
  const seen = new Set<unknown>();
  const releases = new Releases(check);
  const interceptions = new Interceptions();

  const create: Interceptor = {
    onCall: () => (url, origin) => {
      seen.add(url);
      live.set(url, { creation: check.create(origin) });
    },
  };
  const revoke: Interceptor = {
    onCall:
      (_self, [url]) =>
      (_result, origin) => {
        releases.note(origin, live.get(url));
        live.delete(url);
        if (seen.has(url) || !isString(url) || !url.startsWith('blob:')) return;
        seen.add(url);
        check.releaseOlder(TYPE);
      },
  };
  for (const { URL } of [root, homeGlobal()]) {
    interceptions.calls(URL, TYPE, create);
    interceptions.calls(URL, 'revokeObjectURL', revoke);
  }

  return {
    left: () =>
      [...live.values()].map(({ creation }) => ({
        creation,
        type: TYPE,
        target: 'URL',
        standing: 'lasting',
        signature: TYPE,
        attempts: releases.attemptsOn({ creation }),
      })),
    stop: () => interceptions.stop(),
  };
}

export const objectUrl: Kind = {
  id: 'object-url',
  askedAs: 'object-url',
  noun: 'object URL',
  watch: watchObjectUrls,
  heading: () => 'An object URL, made with createObjectURL',
  advice: ({ library, missed }) => [
    ...(missed ? [`${missed.place} called revokeObjectURL, but not with this URL.`] : []),
    library
      ? undoThrough(library)
      : 'Keep each URL, and pass it to URL.revokeObjectURL once it is no longer needed.',
  ],
};
