// Scripts and maps that come from a server. Slow ones are in tests/e2e/.
import { expect } from 'chai';
import { locate } from '../../lib/inspect/index.js';
import { download } from '../../lib/inspect/source/download.js';
import { formatSite, sourceFrames } from '../../lib/inspect/source/index.js';

/** A URL that tests/support/answers.cjs serves. */
const served = (how) => `${location.origin}/answer?${new URLSearchParams({ how: JSON.stringify(how) })}`;

describe('a download', () => {
  for (const [status, kind] of [
    [404, 'lasting'],
    [429, 'passing'],
    [503, 'passing'],
  ]) {
    it(`takes a ${status} for a ${kind} failure`, async () => {
      expect(await download(served({ status }))).to.include({ problem: `answered ${status}`, kind });
    });
  }

  it('takes a text that breaks off for a passing failure', async () => {
    const how = { body: 'a();', times: 1000, headers: { 'Content-Length': 9000 }, breaksOff: true };
    expect(await download(served(how))).to.include({ kind: 'passing' });
  });

  it("takes no answer from the page's own server for a passing failure", async () => {
    const toNowhere = served({ status: 302, headers: { Location: 'data:,' } });
    expect(await download(toNowhere)).to.include({ problem: 'could not be fetched', kind: 'passing' });
  });

  it('gives up on more than 100 MB', async () => {
    const huge = served({ body: 'a'.repeat(1000), times: 101_000 });
    expect(await download(huge)).to.include({ problem: 'is larger than 100 MB', kind: 'lasting' });
  });

  it('gives the whole of several megabytes', async () => {
    expect((await download(served({ body: 'a();', times: 600_000 }))).text).to.have.length(2_400_000);
  });

  it('gives the URL at the end of a redirect', async () => {
    const url = served({ body: 'a()' });
    expect(await download(served({ status: 302, headers: { Location: url } }))).to.include({
      url,
      text: 'a()',
    });
  });
});

describe("a map that a script's header names", () => {
  for (const header of ['SourceMap', 'X-SourceMap']) {
    it(`is found by ${header}`, async () => {
      const map = { version: 3, sources: ['file:///app/a.js'], mappings: 'AAEE' };
      const script = served({ body: 'a()', headers: { [header]: served({ body: JSON.stringify(map) }) } });
      const [{ site }] = await sourceFrames(`    at ${script}:1:1`);
      expect(formatSite(site)).to.equal('/app/a.js:3:3');
    });
  }
});

describe('a function is located in a script that no tag shows', () => {
  // The numbers are put in at run time, so that this file does not have the functions' texts too.
  const making = (number) => `\nwindow.made = () => 'a function that a server has sent, number ${number}';`;

  /** Loads a script by a tag, and takes that off again. */
  async function load(name, properties) {
    const tag = Object.assign(document.createElement(name), properties);
    await new Promise((resolve) => document.head.append(Object.assign(tag, { onload: resolve })));
    // The timing entry of a script may come after it has run.
    await new Promise((resolve) => {
      const observer = new PerformanceObserver((list) => {
        if (list.getEntriesByName(tag.src ?? tag.href).length > 0) resolve(observer.disconnect());
      });
      observer.observe({ type: 'resource', buffered: true });
    });
    tag.remove();
  }

  async function siteOfMade() {
    const { made } = window;
    delete window.made;
    const { file, line, column } = (await locate(made)).site;
    return [file, line, column];
  }

  it('when its tag has been removed, as webpack does for a chunk', async () => {
    const src = served({ body: making(1) });
    await load('script', { src });
    expect(await siteOfMade()).to.deep.equal([src, 2, 15]);
  });

  it('when only a preload and a dynamic import have brought it', async () => {
    const href = `${served({ body: making(3) })}&name=chunk.js`;
    await load('link', { rel: 'preload', as: 'script', crossOrigin: 'anonymous', href });
    await import(/* webpackIgnore: true */ href);
    expect(await siteOfMade()).to.deep.equal([href, 2, 15]);
  });

  it('when a module imports it', async () => {
    const imported = served({ body: making(2) });
    const src = served({ body: `import "${imported}";` });
    await load('script', { src, type: 'module' });
    expect(await siteOfMade()).to.deep.equal([imported, 2, 15]);
  });
});
