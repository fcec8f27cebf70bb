// What a file's URL or path says: where it is, and which package it belongs to.
import { decodeURIComponent, nodeProcess } from './platform.js';

const ORIGIN = /^[a-z][\w+.-]+:\/\/[^/]*/i;
const DRIVE = /^[a-z]:\//i;
const PACKAGES = 'node_modules/';

/** A scheme has two letters or more, which a Windows drive has not. */
export const isUrl = (file: string): boolean => /^[a-z][\w+.-]+:/i.test(file);

function unescaped(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    // Source maps also hold names that were never escaped, such as `100%.js`.
    return path;
  }
}

/** A file without its origin, query and fragment, unescaped, and with forward slashes. */
export function pathOf(file: string): string {
  const slashed = file.replaceAll('\\', '/');
  // On the disk, `#` and `%` are characters like any other. Test runners do add queries to paths.
  if (!ORIGIN.test(slashed)) return slashed.replace(/\?[^/]*$|\?[\w-]+[=&].*/, '');
  // webpack does not escape a `#`.
  const end = slashed.startsWith('webpack') ? /\?.*/ : /[?#].*/;
  return unescaped(slashed.replace(ORIGIN, '').replace(end, '')).replace(/^\/(?=[a-z]:\/)/i, '');
}

export const isInPackage = (file: string): boolean => `/${pathOf(file)}`.includes(`/${PACKAGES}`);

/** The name of the package that a file is in. A folder such as `.vite` holds the code of many. */
export function packageOf(file: string): string | undefined {
  if (!isInPackage(file)) return undefined;
  const path = pathOf(file);
  const [first = '', second] = path.slice(path.lastIndexOf(PACKAGES) + PACKAGES.length).split('/');
  if (first.startsWith('.')) return undefined;
  return first.startsWith('@') ? `${first}/${second}` : first;
}

/** The start of a file's URL or path, up to and with the slash after its package's name. */
export function packageFolderOf(file: string): string | undefined {
  if (!packageOf(file)) return undefined;
  return /^[^?]*node_modules[/\\]((@|%40)[^/\\]+[/\\])?[^/\\]+[/\\]/.exec(file)?.[0];
}

/** A path as seen from a folder, or undefined if it is not in there. */
export function pathWithin(folder: string, path: string): string | undefined {
  const start = pathOf(folder).replace(/\/?$/, '/');
  // Windows ignores case, and its tools do not agree on that of the drive.
  const fold = (text: string): string => (DRIVE.test(start) ? text.toLowerCase() : text);
  return fold(path).startsWith(fold(start)) ? path.slice(start.length) : undefined;
}

/** A file as it is shown: from its package, the working folder or the server's root. */
export function shortPathOf(file: string): string {
  const path = pathOf(file);
  if (isInPackage(file)) return path.slice(path.lastIndexOf(PACKAGES));
  const relative = nodeProcess && pathWithin(nodeProcess.cwd(), path);
  if (relative) return relative;
  const isOnDisk = file.startsWith('/') || file.startsWith('file:');
  return isOnDisk ? path : path.replace(/^\/(\.\/)?/, '') || file;
}
