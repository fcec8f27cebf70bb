import { nodeProcess } from './platform.js';

/** A place in the original source where the script has a source map, and else in the script. */
export interface Site {
  /** A URL or a path, as the source map or the engine gives it. */
  file: string;
  /** Counts from 1. */
  line: number;
  /** Counts from 1. */
  column: number;
  /** The function that it is in, or '' if that has no name. */
  name: string;
}

/** Where something was done. */
export interface Location {
  /** The first frame that is the user's own or, where there is none, the first that is not Eventador's. */
  site: Site | undefined;
  /** All the frames but Eventador's, innermost first. */
  frames: Site[];
}

/** A site, and whose code is there. */
export interface Frame {
  site: Site;
  /** The script that ran, which the site may have been mapped out of. */
  script: string;
  /** False under `node_modules`, on a map's `ignoreList`, and in the engine's or a test driver's own code. */
  isUsers: boolean;
}

const PACKAGES = 'node_modules/';

/** A file without its origin, query and fragment, and with forward slashes. */
export const pathOf = (file: string): string =>
  file
    .replaceAll('\\', '/')
    .replace(/^[a-z][\w+.-]+:\/\/[^/]*/i, '')
    .replace(/[?#].*/, '');

export const isInPackage = (file: string): boolean => `/${pathOf(file)}`.includes(`/${PACKAGES}`);

/** The name of the package that a file is in. A folder such as `.vite` holds the code of many. */
export function packageOf(file: string): string | undefined {
  if (!isInPackage(file)) return undefined;
  const path = pathOf(file);
  const [first = '', second] = path.slice(path.lastIndexOf(PACKAGES) + PACKAGES.length).split('/');
  if (first.startsWith('.')) return undefined;
  return first.startsWith('@') ? `${first}/${second}` : first;
}

function shortPathOf(file: string): string {
  const path = pathOf(file);
  if (isInPackage(file)) return path.slice(path.lastIndexOf(PACKAGES));
  const folder = nodeProcess && `${pathOf(nodeProcess.cwd())}/`;
  if (folder && path.startsWith(folder)) return path.slice(folder.length);
  const isOnDisk = file.startsWith('/') || file.startsWith('file:');
  return isOnDisk ? path : path.replace(/^\/(\.\/)?/, '') || file;
}

/** A site as a short `file:line:column`. */
export const formatSite = ({ file, line, column }: Site): string => `${shortPathOf(file)}:${line}:${column}`;

/** The frame that stands for a stack. */
export const mainFrame = (frames: Frame[]): Frame | undefined =>
  frames.find(({ isUsers }) => isUsers) ?? frames[0];

export function locationOf(frames: Frame[]): Location {
  const main = mainFrame(frames);
  return { site: main && { ...main.site }, frames: frames.map(({ site }) => ({ ...site })) };
}
