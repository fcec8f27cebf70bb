// The files that a command writes: checked before the run, and written whole or not at all.
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { causeOf, codeOf, CommandError } from './error.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'its name is too long',
};

const notWritable = (path: string, cause: string | undefined): CommandError =>
  new CommandError(`${path} cannot be written: ${cause}.`);

/**
 * Writes a draft beside the file, or beside the one that it links to, and hands it to `finish`.
 * A device or a pipe, such as /dev/stdout, cannot be replaced, and gets the text itself.
 */
function withDraft(path: string, text: string, finish: (draft: string, file: string) => void): void {
  let draft: string | undefined;
  try {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    if (old?.isDirectory() || /[\\/]$/.test(path)) throw notWritable(path, CAUSES.EISDIR);
    if (old) fs.accessSync(path, fs.constants.W_OK);
    if (old && !old.isFile()) return text ? fs.writeFileSync(path, text) : undefined;
    const file = old ? fs.realpathSync(path) : path;
    draft = join(dirname(file), `.${basename(file)}.${process.pid}.tmp`);
    fs.writeFileSync(draft, text, { mode: old?.mode, flush: true });
    finish(draft, file);
  } catch (error) {
    if (error instanceof CommandError) throw error;
    throw notWritable(path, CAUSES[codeOf(error) ?? ''] ?? causeOf(error));
  } finally {
    if (draft && fs.existsSync(draft)) fs.rmSync(draft);
  }
}

/** So that a long run does not end with nowhere to put its result. */
export const assertWritable = (path: string): void => withDraft(path, '', () => {});

export const writeWhole = (path: string, text: string): void => withDraft(path, text, fs.renameSync);

/** @param paths by the name of the flag. One flag's file must not take the place of another's. */
export function assertDifferentFiles(paths: Record<string, string | undefined>): void {
  const flagOf = new Map<string, string>();
  for (const [flag, path] of Object.entries(paths)) {
    if (path === undefined) continue;
    const other = flagOf.get(resolve(path));
    if (other) throw new CommandError(`--${other} and --${flag} name the same file, ${path}.`);
    flagOf.set(resolve(path), flag);
  }
}
