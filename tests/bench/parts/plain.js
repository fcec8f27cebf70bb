import { CORE } from '../../e2e/harness.js';
import { evaluate, printTable, script } from '../tools.js';

const PEERS = {
  Floor: `import '../bench/page/floor.js';`,
  'zone.js': `import 'zone.js';`,
  Sentry: `import { init } from '@sentry/browser';
    init({ dsn: 'http://key@127.0.0.1/1', transport: () => ({ send: async () => ({}), flush: async () => true }) });`,
  jQuery: `import $ from 'jquery';
    window.subject = { add: (target, type, fn) => $(target).on(type, fn), remove: (target, type, fn) => $(target).off(type, fn) };`,
  '@thednp/event-listener': `import { on, off } from '@thednp/event-listener'; window.subject = { add: on, remove: off };`,
};

const measurePlain = (scripts) => evaluate(scripts, () => window.bench.measurePlain());

export default async function measure() {
  const columns = { Eventador: await measurePlain([CORE]), Native: await measurePlain([]) };
  for (const [name, source] of Object.entries(PEERS))
    columns[name] = await measurePlain([await script(source)]);
  printTable('Plain listeners, times native', columns);
}
