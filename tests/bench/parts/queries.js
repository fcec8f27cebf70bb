import { CORE } from '../../e2e/harness.js';
import { evaluate, printTable } from '../tools.js';

export default async function measure() {
  const ratios = await evaluate([CORE], () => window.bench.measureQueries());
  printTable('`removeListeners` for each row', { '1,000 rows against 100': ratios }, 1);
}
