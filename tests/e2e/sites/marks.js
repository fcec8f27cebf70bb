import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** `file:line` for the line of a file that has a comment of this one word. */
export function marked(folder, file, word) {
  const lines = readFileSync(join(folder, file), 'utf8').split('\n');
  return `${file}:${lines.findIndex((line) => line.endsWith(`// ${word}`) || line.includes(`/* ${word} */`)) + 1}`;
}
