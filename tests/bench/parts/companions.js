import { FULL } from '../../e2e/harness.js';
import { evaluate, printTable } from '../tools.js';

export default async function measure() {
  printTable(
    '1,000,000',
    { 'Times 100,000': await evaluate([FULL], () => window.bench.measureCompanions()) },
    1,
  );
}
