// Reads a script or a source map from wherever it is: the network, the disk, or its own `data:` URL.
import { atob, decodeURIComponent, fetch, nodeModule, Response, TransformStream } from './platform.js';

export interface Resource {
  text: string;
  /** Where it was found, after redirects. */
  url: string;
  /** The source map that its headers name. */
  mapUrl?: string | undefined;
}

/** Parsing more than this would freeze the page, or end it. */
const MOST_BYTES = 100_000_000;

const percentEncoded = (bytes: string): string =>
  [...bytes].map((byte) => `%${byte.charCodeAt(0).toString(16)}`).join('');

/** By hand, since a Content-Security-Policy may refuse to fetch it, and Jest has no `TextDecoder`. */
function readDataUrl(url: string): string {
  const comma = url.indexOf(',');
  const data = url.slice(comma + 1);
  if (!url.slice(0, comma).endsWith(';base64')) return decodeURIComponent(data);
  return atob(data).replace(/[\x80-\xff]+/g, (bytes) => decodeURIComponent(percentEncoded(bytes)));
}

function readFile(url: string): Resource | undefined {
  const files = nodeModule('fs');
  const urls = nodeModule('url');
  if (!files || !urls) return undefined;
  const path = url.startsWith('file:') ? new urls.URL(url) : url;
  return files.statSync(path).size > MOST_BYTES ? undefined : { text: files.readFileSync(path, 'utf8'), url };
}

function limitedToMostBytes(): TransformStream<Uint8Array, Uint8Array> {
  let bytes = 0;
  return new TransformStream({
    transform(chunk, output) {
      bytes += chunk.length;
      if (bytes > MOST_BYTES) output.error();
      else output.enqueue(chunk);
    },
  });
}

async function download(url: string, signal: AbortSignal): Promise<Resource | undefined> {
  const { ok, headers, body, url: found } = await fetch(url, { signal });
  if (!ok || !body) return undefined;
  return {
    text: await new Response(body.pipeThrough(limitedToMostBytes())).text(),
    url: found || url,
    mapUrl: headers.get('SourceMap') ?? headers.get('X-SourceMap') ?? undefined,
  };
}

/** Gives undefined, or rejects, for what cannot be had. */
export async function read(url: string, signal: AbortSignal): Promise<Resource | undefined> {
  if (url.startsWith('data:')) return { text: readDataUrl(url), url: '' };
  return /^(https?|blob):/.test(url) ? download(url, signal) : readFile(url);
}
