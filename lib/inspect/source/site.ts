import { shortPathOf } from './paths.js';

export { packageOf, pathOf, shortPathOf } from './paths.js';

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

export type Position = Pick<Site, 'line' | 'column'>;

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
  /** False under `node_modules`, on a map's `ignoreList`, and in the code of a bundler, the engine or a test driver. */
  isUsers: boolean;
  /** The npm package that the code is from. */
  package?: string;
  /** Why the site is in generated code, as a phrase to follow "<file> is not mapped: ". */
  unmapped?: string;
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
