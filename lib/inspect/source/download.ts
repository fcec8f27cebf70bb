// Fetches scripts and maps, a few at a time, and gives up on those that do not come.
import { Map, root } from '../../core/support/builtins.js';
import { Failure } from './failure.js';
import { AbortController, afterRealTime, fetch, Promise, Response, TransformStream } from './platform.js';

export interface Resource {
  text: string;
  /** Where it was found, after redirects. */
  url: string;
  /** The source map that its headers name. */
  mapUrl: string | undefined;
}

const MEGABYTE = 1_000_000;

/** Parsing more than this would freeze the page, or end it. */
export const MOST_BYTES = 100 * MEGABYTE;
export const TOO_LARGE = new Failure('is larger than 100 MB');

/** An answer, and each further megabyte, has 3 s. They are counted in steps, so a busy page's time counts as one. */
const STEP = 500;
const MOST_STEPS = 6;
const TOO_SLOW = new Failure('took longer than 3 s', 'slow');

/** A browser opens this many connections to a server. More requests would spend their time in its queue. */
const MOST_AT_ONCE = 6;

/** After this many time-outs in a row, those that still wait for that server are given up. */
const MOST_TIME_OUTS = 2 * MOST_AT_ONCE;
const NOT_ASKED = new Failure('was not fetched, as its server had stopped answering', 'slow');

const originOf = (url: string): string => /^[^/]*\/\/[^/]*/.exec(url)?.[0] ?? '';

async function request(
  url: string,
  signal: AbortSignal,
  onMegabyte: () => void,
): Promise<Resource | Failure> {
  let bytes = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      if ((bytes % MEGABYTE) + chunk.length >= MEGABYTE) onMegabyte();
      bytes += chunk.length;
      if (bytes > MOST_BYTES) output.error();
      else output.enqueue(chunk);
    },
  });
  const { ok, status, headers, body, url: found } = await fetch(url, { signal });
  if (!ok) return new Failure(`answered ${status}`, status >= 500 || status === 429 ? 'passing' : 'lasting');
  const mapUrl = headers.get('SourceMap') ?? headers.get('X-SourceMap') ?? undefined;
  try {
    return { text: await new Response(body?.pipeThrough(counter)).text(), url: found || url, mapUrl };
  } catch {
    return bytes > MOST_BYTES ? TOO_LARGE : new Failure('broke off', 'passing');
  }
}

/** Another origin has most likely refused by its CORS headers, and each try would log an error. */
const refusalOf = (url: string): Failure =>
  new Failure('could not be fetched', originOf(url) === root.location?.origin ? 'passing' : 'lasting');

function requestInTime(url: string): Promise<Resource | Failure> {
  return new Promise((resolve) => {
    const controller = new AbortController();
    let steps = 0;
    let cancel = afterRealTime(STEP, step);
    function step(): void {
      if (++steps < MOST_STEPS) cancel = afterRealTime(STEP, step);
      else {
        resolve(TOO_SLOW);
        controller.abort();
      }
    }
    void request(url, controller.signal, () => (steps = 0))
      .then(resolve, () => resolve(refusalOf(url)))
      .finally(() => cancel());
  });
}

interface Queue {
  running: number;
  waiting: (() => void)[];
  timeOuts: number;
}

const queues = new Map<string, Queue>();

/** Never rejects. Its time starts when its turn has come. */
export async function download(url: string): Promise<Resource | Failure> {
  const origin = originOf(url);
  const queue = queues.get(origin) ?? { running: 0, waiting: [], timeOuts: 0 };
  queues.set(origin, queue);
  if (queue.running < MOST_AT_ONCE) queue.running++;
  else await new Promise<void>((start) => queue.waiting.push(start));

  const result = queue.timeOuts < MOST_TIME_OUTS ? await requestInTime(url) : NOT_ASKED;
  if (result !== NOT_ASKED) queue.timeOuts = result === TOO_SLOW ? queue.timeOuts + 1 : 0;

  const startNext = queue.waiting.shift();
  if (startNext) startNext();
  else if (--queue.running === 0) queues.delete(origin);
  return result;
}
