// Reads a script or a source map from wherever it is: the network, the disk, or its own `data:` URL.
import { root } from '../../core/support/builtins.js';
import { download, MOST_BYTES, TOO_LARGE, type Resource } from './download.js';
import { Failure } from './failure.js';
import { isUrl } from './paths.js';
import { atob, decodeURIComponent, nodeModule } from './platform.js';

export const INVALID = new Failure('is not valid');

export const isFetched = (url: string): boolean => /^(https?|blob):/.test(url);

/** The URL of a file that may be given by its path on the disk. */
export const urlOf = (file: string): string =>
  isUrl(file) ? file : (nodeModule('url')?.pathToFileURL(file).href ?? file);

/** Undefined for a link that is no URL. */
export function resolve(link: string, base: string): string | undefined {
  if (link.startsWith('data:')) return link;
  try {
    return new (nodeModule('url') ?? root).URL(link, urlOf(base)).href;
  } catch {
    return undefined;
  }
}

const percentEncoded = (bytes: string): string =>
  [...bytes].map((byte) => `%${byte.charCodeAt(0).toString(16)}`).join('');

/** By hand, since a Content-Security-Policy may refuse to fetch it, and Jest has no `TextDecoder`. */
function readDataUrl(url: string): Resource | Failure {
  const comma = url.indexOf(',');
  try {
    let text = decodeURIComponent(url.slice(comma + 1));
    if (/;base64$/i.test(url.slice(0, comma))) {
      text = atob(text).replace(/[\x80-\xff]+/g, (bytes) => decodeURIComponent(percentEncoded(bytes)));
    }
    return { text, url: '', mapUrl: undefined };
  } catch {
    return INVALID;
  }
}

function readFile(url: string): Resource | Failure {
  const files = nodeModule('fs');
  const urls = nodeModule('url');
  if (!files || !urls) return new Failure('cannot be read from here');
  try {
    const path = url.startsWith('file:') ? new urls.URL(url) : url;
    if (files.statSync(path).size > MOST_BYTES) return TOO_LARGE;
    return { text: files.readFileSync(path, 'utf8'), url, mapUrl: undefined };
  } catch {
    return new Failure('could not be read from the disk');
  }
}

/** Never rejects. */
export async function read(url: string): Promise<Resource | Failure> {
  if (url.startsWith('data:')) return readDataUrl(url);
  return isFetched(url) ? download(url) : readFile(url);
}
