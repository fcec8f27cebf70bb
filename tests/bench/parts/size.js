import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from '../../../scripts/run.mjs';
import { CORE, FULL, INSPECT } from '../../e2e/harness.js';
import { printTable } from '../tools.js';

export default function measure() {
  const sizeOf = (path) => [
    `\`${path.slice(1)}\``,
    gzipSync(readFileSync(join(root, path)), { level: 9 }).length,
  ];
  printTable('Script', { 'Bytes, gzipped': Object.fromEntries([CORE, INSPECT, FULL].map(sizeOf)) }, 0);
}
