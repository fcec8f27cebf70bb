import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** An empty folder outside the checkout for the tests of one `describe`, as `{ path }`. */
export function useEmptyFolder() {
  const folder = {};
  before(() => (folder.path = mkdtempSync(join(tmpdir(), 'eventador-'))));
  after(() => rmSync(folder.path, { recursive: true, force: true }));
  return folder;
}
