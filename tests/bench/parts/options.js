import { CORE } from '../../e2e/harness.js';
import { evaluate, printTable } from '../tools.js';

export default async function measure() {
  printTable('Dispatch through', {
    'Times the same by hand': await evaluate([CORE], () => window.bench.measureOptions()),
  });
}
