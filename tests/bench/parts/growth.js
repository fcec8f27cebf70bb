import { CORE } from '../../e2e/harness.js';
import { evaluate, printTable } from '../tools.js';

export default async function measure() {
  const columns = {};
  for (const count of [1e4, 1e5, 1e6]) {
    columns[count.toLocaleString('en')] = await evaluate(
      [CORE],
      (size) => window.bench.measureGrowth(size),
      count,
    );
  }
  printTable('Times native, by number of listeners', columns);
}
