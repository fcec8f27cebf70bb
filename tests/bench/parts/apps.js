import { CORE } from '../../e2e/harness.js';
import { evaluate, printTable, script } from '../tools.js';

export default async function measure() {
  const apps = await script(
    `import { measureApps } from '../bench/page/apps.js'; window.measureApps = measureApps;`,
  );
  printTable('10,000 rows, times unpatched', await evaluate([CORE, apps], () => window.measureApps()));
}
