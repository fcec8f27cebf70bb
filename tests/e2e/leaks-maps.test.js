// Sites through source maps that are good, and through those that are not.
import { expect } from 'chai';
import { transformSync } from 'esbuild';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { attach } from '../../dist/esm/playwright/index.js';
import { root } from '../../scripts/run.mjs';
import { bundle, CORE, INSPECT, useSite } from './harness.js';
import { heapSize } from './heap.js';

const SOURCE = `// Größe
function listenToSize() {
  return [window.addEventListener('resize', () => {})];
}
window.listenToSize = listenToSize;
window.again = listenToSize;`;

const FILE = 'src/(shop)/größe.js';
const { code, map } = transformSync(SOURCE, {
  minify: true,
  format: 'iife',
  sourcemap: true,
  sourcefile: FILE,
});
const linkedTo = (url) => `${code}//# sourceMappingURL=${url}\n`;
const mapWith = (fields) => JSON.stringify({ ...JSON.parse(map), ...fields });

describe('a site', () => {
  const site = useSite();
  const TRACING_CORE = `<script src="${CORE}" data-trace></script>`;
  const open = (script, options) => site.open({ scripts: [TRACING_CORE, INSPECT, script], ...options });
  const locateIn = (page) => page.evaluate(() => Eventador.inspect.locate(window.listenToSize()[0]));

  const GOOD_MAPS = {
    linked: () => site.host(linkedTo(site.host(map, 'map'))),
    inline: () =>
      site.host(
        linkedTo(`data:application/json;charset=utf-8;base64,${Buffer.from(map).toString('base64')}`),
      ),
    'named in a header': () => site.host(code, 'js', { SourceMap: site.host(map, 'map') }),
    'without its names': () => site.host(linkedTo(site.host(mapWith({ names: [] }), 'map'))),
    guarded: () => site.host(linkedTo(site.host(`)]}'\n${map}`, 'map'))),
    'in sections': () => {
      const sections = [{ offset: { line: 0, column: 0 }, map: JSON.parse(map) }];
      return site.host(linkedTo(site.host(JSON.stringify({ version: 3, sections }), 'map')));
    },
  };
  for (const [how, script] of Object.entries(GOOD_MAPS)) {
    it(`is in the source, with the function's first name, where the map is ${how}`, async () => {
      const page = await open(script());
      const { site: found, frames } = await locateIn(page);
      expect(found).to.deep.equal({
        file: new URL('/', page.url()) + FILE,
        line: 3,
        column: 18,
        name: 'listenToSize',
      });
      expect(frames[0]).to.deep.equal(found);
    });
  }

  const BAD_MAPS = {
    missing: () => '/no-such.map',
    'not JSON': () => site.host('<!doctype html>', 'map'),
    'not a map': () => site.host('null', 'map'),
    'without mappings': () => site.host(mapWith({ mappings: 7 }), 'map'),
    'about sources that it lacks': () => site.host(mapWith({ sources: [] }), 'map'),
    'not base64': () => 'data:application/json;base64,%%%',
    'at no URL': () => 'http://[',
    huge: () => site.host(Buffer.concat([Buffer.from(map), Buffer.alloc(101e6, ' ')]), 'map'),
  };
  for (const [how, link] of Object.entries(BAD_MAPS)) {
    it(`is in the script where the map is ${how}`, async () => {
      const script = site.host(linkedTo(link()));
      const page = await open(script);
      expect((await locateIn(page)).site).to.include({ file: new URL(script, page.url()).href, line: 1 });
      expect(page.errors).to.deep.equal([]);
    });
  }

  it('is in the script where the map is refused by the policy', async () => {
    const script = GOOD_MAPS.linked();
    const page = await open(script, { headers: { 'content-security-policy': "connect-src 'none'" } });
    expect((await locateIn(page)).site.file).to.include(script);
  });

  it('is in the script where the map never comes, even with the clock stopped', async () => {
    const script = site.host(linkedTo('/never.map'));
    const page = await open(script);
    await page.route('**/never.map', () => {});
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 1e6);
    await page.reload();
    const findings = await page.evaluate(() =>
      Eventador.inspect.findGrowth(window.listenToSize, { settle: 1 }),
    );
    expect(findings.map((finding) => finding.site.file)).to.deep.equal([new URL(script, page.url()).href]);
  });

  it('is in the source at the next check, where the map did not come the first time', async () => {
    const mapPath = site.host(map, 'map');
    const page = await open(site.host(linkedTo(mapPath)));
    await page.route(`**${mapPath}`, () => {}, { times: 1 });
    expect([(await locateIn(page)).site.line, (await locateIn(page)).site.line]).to.deep.equal([1, 3]);
  });

  it('is in the source for each of 150 scripts, though they wait longer than one answer may take', async () => {
    const server = createServer(({ url, headers }, response) => {
      const answer = () =>
        response
          .writeHead(200, { 'access-control-allow-origin': '*', 'cache-control': 'no-store' })
          .end(url.endsWith('.map') ? map : `${code}listenToSize();\n//# sourceMappingURL=${url}.map`);
      // The page's own loading need not be slow.
      if (headers['sec-fetch-dest'] === 'script') answer();
      else setTimeout(answer, 100);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    try {
      const urls = Array.from(
        { length: 150 },
        (_, index) => `http://127.0.0.1:${server.address().port}/${index}.js`,
      );
      const page = await site.open({ scripts: [TRACING_CORE, INSPECT, ...urls] });
      const lines = await page.evaluate(() =>
        Promise.all(
          Eventador.getListeners({ type: 'resize' }).map(
            async ({ id }) => (await Eventador.inspect.locate(id)).site.line,
          ),
        ),
      );
      expect(lines).to.deep.equal(urls.map(() => 3));
    } finally {
      server.close().closeAllConnections();
    }
  });

  it('holds no memory for its map once that is idle, even with the clock stopped', async () => {
    const large = mapWith({ names: [], sourcesContent: [`${SOURCE}\n//${'x'.repeat(20e6)}`] });
    const script = site.host(linkedTo(`data:;base64,${Buffer.from(large).toString('base64')}`));
    const page = await open(script);
    const before = await heapSize(page);
    await page.evaluate(() => {
      const { setTimeout } = window;
      window.setTimeout = (callback, time) => (time ? 0 : setTimeout(callback));
    });
    expect((await locateIn(page)).site.line).to.equal(3);
    let kept = Infinity;
    for (let tries = 0; tries < 40 && kept > 2e6; tries++) {
      await page.waitForTimeout(1000);
      kept = (await heapSize(page)) - before;
    }
    expect(kept).to.be.below(2e6);
  });

  it("has none of Eventador's frames where its scripts are renamed, or joined with the page's own", async () => {
    const [core, inspect] = [CORE, INSPECT].map((path) => readFileSync(join(root, path), 'utf8'));
    const app = `function leak() { addEventListener('resize', () => {}); }
      addEventListener('go', leak, { max: 99 });
      function cycle() { dispatchEvent(new Event('go')); }`;
    const withoutLink = inspect.replace(/\n\/\/# sourceMappingURL.*/, '');
    for (const texts of [
      [core, inspect, app],
      [core, withoutLink + app],
    ]) {
      const page = await site.open({ scripts: texts.map((text) => site.host(text)) });
      const [{ frames }] = await page.evaluate('Eventador.inspect.findGrowth(cycle, { settle: 0 })');
      expect(frames.filter(({ file }) => file.startsWith('http')).map(({ name }) => name)).to.deep.equal([
        'leak',
        'cycle',
      ]);
    }
  });

  it('is in the source under eventador/playwright', async () => {
    const page = await site.open({ scripts: [GOOD_MAPS.linked()] });
    const listeners = await attach(page);
    await page.reload();
    const [{ site: found }] = await listeners.findGrowth(() => page.evaluate('void listenToSize()'), {
      settle: 0,
    });
    const located = await page.evaluate(() => Eventador.inspect.locate(window.listenToSize));
    expect([found.line, located.site.line, located.site.name]).to.deep.equal([3, 2, 'listenToSize']);
  });

  it("passes over what is on the map's ignoreList, unless there is nothing else", async () => {
    const library = site.host(linkedTo(site.host(mapWith({ ignoreList: [0] }), 'map')));
    const app = site.host(`window.id = listenToSize()[0]; setTimeout(listenToSize);`);
    const page = await site.open({ scripts: [TRACING_CORE, INSPECT, library, app] });
    await page.waitForFunction(() => Eventador.getListeners({ type: 'resize' }).length === 2);
    const [called, alone] = await page.evaluate(() =>
      Promise.all(Eventador.getListeners({ type: 'resize' }).map(({ id }) => Eventador.inspect.locate(id))),
    );
    expect([called.site.file.endsWith(app), called.frames[0].line, alone.site.line]).to.deep.equal([
      true,
      3,
      3,
    ]);
  });

  it("needs one fetch of the script and of its map, none of Eventador's, and none for a clean check", async () => {
    const mapPath = site.host(map, 'map');
    const script = site.host(linkedTo(mapPath));
    const page = await open(script);
    const fetched = [];
    page.on('request', (request) => fetched.push(new URL(request.url()).pathname));
    await page.evaluate(() =>
      Eventador.inspect.expectNoGrowth(() => {
        Eventador.removeListeners({ type: 'resize' });
        window.listenToSize();
      }),
    );
    expect(fetched).to.deep.equal([]);
    const [{ frames }] = await page.evaluate(() => Eventador.inspect.findGrowth(window.listenToSize));
    await locateIn(page);
    expect(fetched).to.deep.equal([script, mapPath]);
    expect(frames.filter(({ file }) => file.includes('eventador'))).to.deep.equal([]);
  });
});

describe('a function', () => {
  const site = useSite();
  const placesOf = (page, list) =>
    page.evaluate(`Promise.all([${list}].map(Eventador.inspect.locate)).then((all) =>
      all.map((found) => found && [found.site.name, new URL(found.site.file).pathname, found.site.line, found.site.column].join(' ')))`);

  it('is found in an inline script, by the lines of the page, also after a router has changed the URL', async () => {
    const inline = '<script>\r\n  function save() {\r\n  }\r\n</script>';
    const page = await site.open({ scripts: [CORE, INSPECT, inline] });
    const path = new URL(page.url()).pathname;
    await page.evaluate(() => history.pushState(null, '', '/elsewhere'));
    expect(await placesOf(page, 'save')).to.deep.equal([`save ${path} 2 3`]);
  });

  it('is found in modules that were imported before the inspect script came, and after', async () => {
    const early = site.host('export const first = () => 1;');
    const late = site.host('\nexport const second = () => 2;');
    const page = await site.open({
      scripts: [
        '<script>performance.setResourceTimingBufferSize(0)</script>',
        `<script type="module">import { first } from '${early}'; window.first = first;</script>`,
      ],
    });
    for (const url of [CORE, INSPECT]) await page.addScriptTag({ url });
    await page.evaluate(`import('${late}').then(({ second }) => (window.second = second))`);
    expect(await placesOf(page, 'first, second')).to.deep.equal([
      `first ${early} 1 22`,
      `second ${late} 2 23`,
    ]);
  });

  it('is not found by a short text while a script cannot be read, and is once it can', async () => {
    const script = site.host('var short = () => 1;\nvar long = () => console.log("a longer text");');
    const other = site.host('');
    const page = await site.open({ scripts: [CORE, INSPECT, script, other] });
    await page.route(`**${other}`, (route) => route.fulfill({ status: 503 }));
    expect(await placesOf(page, 'short, long')).to.deep.equal([undefined, `long ${script} 2 12`]);
    await page.unrouteAll();
    expect(await placesOf(page, 'short')).to.deep.equal([`short ${script} 1 13`]);
  });

  it('needs one fetch of each script for any number of them', async () => {
    const functions = Array.from({ length: 200 }, (_, index) => `() => ${index}`);
    const script = site.host(`var all = [\n${functions.join(',\n')}];`);
    const page = await site.open({ scripts: [CORE, INSPECT, script] });
    const fetched = [];
    page.on('request', (request) => fetched.push(new URL(request.url()).pathname));
    expect(await placesOf(page, '...all')).to.deep.equal(
      functions.map((_, index) => ` ${script} ${index + 2} 1`),
    );
    expect(fetched).to.deep.equal([script]);
  });
});

describe('docs/sites.md', () => {
  const site = useSite();

  it('has examples that print later what they say', async () => {
    const examples = [...readFileSync(join(root, 'docs/sites.md'), 'utf8').matchAll(/^```js\n(.*?)^```/gms)];
    expect(examples).to.have.length(2);
    const keepLog = '<script>printed = new Promise((resolve) => (console.log = resolve))</script>';
    for (const [, code] of examples) {
      const scripts = [keepLog, CORE, site.host(await bundle(code))];
      const page = await site.open({ html: '<button id="button"></button>', scripts });
      expect(await page.evaluate(() => window.printed)).to.equal(/console\.log.*\/\/ (.*)/.exec(code)[1]);
    }
  });
});
