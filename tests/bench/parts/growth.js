import { CORE } from '../../e2e/harness.js';
import { evaluate, printTable, script } from '../tools.js';

export default async function measure() {
  const subjects = {
    Eventador: CORE,
    Floor: await script(`import '../bench/page/floor.js';`),
    'zone.js': await script(`import 'zone.js';`),
  };
  const columns = {};
  for (const [name, path] of Object.entries(subjects)) {
    columns[name] = {};
    for (const count of [20_000, 200_000, 1_000_000]) {
      const ratios = await evaluate([path], (size) => window.bench.measureGrowth(size), count);
      for (const [row, value] of Object.entries(ratios))
        columns[name][`${row}: ${count.toLocaleString('en')} listeners`] = value;
    }
  }
  printTable('Two on each element, times native', columns);
}
