import type { Summary } from './summary.js';

export function jsonReport({ url, results, known }: Summary): string {
  const cycles = results.map(({ name, status, reason, leaks, warnings }) => ({
    name,
    status,
    reason,
    findings: leaks.map((leak) => ({ ...leak.report.finding, ...(known.has(leak) && { known: true }) })),
    ...(warnings.length > 0 && { warnings }),
  }));
  return `${JSON.stringify({ version: 1, url, cycles }, undefined, 2)}\n`;
}
