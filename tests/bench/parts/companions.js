import { FULL } from '../../e2e/harness.js';
import { evaluate, printTable } from '../tools.js';

export default async function measure() {
  const ratios = await evaluate([FULL], () => window.bench.measureCompanions());
  printTable('Ten times the work', { 'Time for 1,000,000, over that for 100,000': ratios }, 1);
}
