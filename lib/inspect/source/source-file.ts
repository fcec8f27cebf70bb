// The name under which a map's source is reported.
import type { Source } from './maps.js';
import { isInPackage, isUrl, packageFolderOf, pathOf } from './paths.js';
import { isMappedEval } from './webpack.js';

/** What is left of a source's path once the folders of the machine that built it are dropped. */
export function ownPathOf({ written }: Source): string {
  const path = pathOf(written);
  const isAbsolute = /^(\/|file:)/.test(written);
  return isAbsolute
    ? path.replace(/^.*\/(?=src\/)|^.*\//, '')
    : path.replace(/^(.*\/\.\/|\/)?(\.\.?\/)*/, '');
}

/** @param module the script that was made from it, or its module within a bundle. */
export function fileOf(source: Source, module: string): string {
  const folder = packageFolderOf(module);
  // A package's map may name its sources by any path, which would then pass for the app's own.
  if (folder && !isInPackage(source.written) && !pathOf(source.url).includes(pathOf(folder))) {
    return folder + ownPathOf(source);
  }
  if (isMappedEval(module) && !source.written.startsWith('webpack:')) {
    // Next.js gives the path on the disk. The module's name has the one within the project.
    const relative = /\/\.(\/.*)/.exec(pathOf(module))?.[1];
    if (relative && pathOf(source.url).endsWith(relative)) return `webpack:///.${relative}`;
  }
  // Where stacks have paths, as under CommonJS, so have sites.
  return !isUrl(module) && source.url.startsWith('file:') ? pathOf(source.url) : source.url;
}

/** The code that webpack, Turbopack, Rolldown, Rollup and Vite add to an app. */
const RUNTIME = [
  /^webpack:\/\/(?!.*\/\.\/)(.*\/)?\(?webpack\)?\/(bootstrap|runtime\/|(before-|after-)?startup|universalModule|container\/|sharing\/)/,
  /^webpack-internal:\/\/nextjs\//,
  /(\[|%5B)turbopack(\]|%5D)/,
  /(^|\/|\0)(rolldown[:/]runtime|commonjsHelpers|vite\/(preload-helper|modulepreload-polyfill))(\.js)?$/,
  /\/@(vite\/(client|env)|react-refresh)$/,
];

export const isRuntimeFile = (file: string): boolean => RUNTIME.some((pattern) => pattern.test(file));
