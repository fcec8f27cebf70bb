// The checks away from an ordinary page: in Node, in a worker, and among a page's own globals.
import { expect } from 'chai';
import { transformSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { root } from '../../scripts/run.mjs';
import { CORE, INSPECT, useSite } from './harness.js';

describe('the leak checks', () => {
  const site = useSite();

  it('tell lasting, kept and dropped targets apart in Node, under fake timers that came first', () => {
    const program = `
      require('@sinonjs/fake-timers').install({ toFake: ['setTimeout', 'clearTimeout'] });
      require('eventador').install();
      const [bus, kept] = [new EventTarget(), []];
      function cycle() {
        kept.push(new EventTarget());
        bus.addEventListener('lasting', () => {});
        kept.at(-1).addEventListener('kept', () => {});
        new EventTarget().addEventListener('dropped', () => {});
      }
      require('eventador/inspect').findGrowth(cycle, { settle: 1 }).then((findings) =>
        console.log(JSON.stringify(findings.map(({ kind, type, site }) => [kind, type, site.line]))));`;
    expect(
      JSON.parse(execFileSync(process.execPath, ['--expose-gc', '-e', program], { cwd: root })),
    ).to.deep.equal([
      ['listener', 'lasting', 7],
      ['retained', 'kept', 8],
    ]);
  });

  it("count a worker's own listeners", async () => {
    const worker = site.host(`importScripts('${CORE}', '${INSPECT}');
      Eventador.inspect.expectNoLeaks(() => addEventListener('message', () => {})).catch(({ message }) => postMessage(message));`);
    const page = await site.open({ scripts: [] });
    const message = await page.evaluate(
      (url) => new Promise((resolve) => (new Worker(url).onmessage = ({ data }) => resolve(data))),
      worker,
    );
    expect(message)
      .to.include('1 listener was')
      .and.include(`${worker.slice(1)}:2:`);
  });

  it('map a site on a page with an AMD loader, classes of its own and a polluted prototype', async () => {
    const source = `window.leak = function leak() {\n  window.addEventListener('resize', () => {});\n};`;
    const { code } = transformSync(source, { minify: true, sourcemap: 'inline', sourcefile: 'app.js' });
    const oldPage = `<script>
      function define() { throw new Error('An anonymous module'); }
      define.amd = {};
      class Map {} class Set {} class URL {} class Response {}
      Object.assign(Object.prototype, { runs: 0, ignore: ['resize'], extra() {} });
    </script>`;
    const page = await site.open({ scripts: [oldPage, CORE, INSPECT, site.host(code)] });
    expect(page.errors).to.deep.equal([]);
    const message = await page.evaluate(
      'Eventador.inspect.expectNoGrowth(leak, { settle: 0 }).catch((e) => e.message)',
    );
    expect(message).to.include('in leak (app.js:2:');
  });
});
