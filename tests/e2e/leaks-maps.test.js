// Sites through source maps that are good, and through those that are not.
import { expect } from 'chai';
import { transformSync } from 'esbuild';
import { CORE, INSPECT, useSite } from './harness.js';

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
