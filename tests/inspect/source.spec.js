import { expect } from 'chai';
import { locate } from '../../lib/inspect/index.js';
import { formatSite, framesOf, locateStack } from '../../lib/inspect/source/index.js';
import { markOwnCode } from '../../lib/inspect/source/own.js';
import { pathWithin } from '../../lib/inspect/source/paths.js';
import { configure, install, removeListener } from '../../lib/pure.js';
import { fire, replace, spy } from '../support/tools.js';
import { failureOf, hereIs, isSameLine } from './sites.js';

describe('locate', () => {
  beforeEach(() => install());

  it("gives the line in the source, and all frames but Eventador's", async () => {
    configure({ trace: true });
    let id, here;
    function subscribe() {
      [id, here] = [window.addEventListener('y', spy()), hereIs()];
    }
    window.addEventListener('x', subscribe, { max: 1 });
    fire(window);
    const { site, frames } = await locate(id);
    expect([await isSameLine(site, here), site.name]).to.deep.equal([true, 'subscribe']);
    expect(frames.slice(0, 2).map(({ file }) => file.replace(/.*\//, ''))).to.deep.equal([
      'source.spec.js',
      'tools.js',
    ]);
  });

  it("has 50 frames, whatever the page's limit", async () => {
    configure({ trace: true });
    if ('stackTraceLimit' in Error) replace(Error, 'stackTraceLimit', 3);
    const limit = Error.stackTraceLimit;
    const descend = (depth) => [
      ...(depth ? descend(depth - 1) : [window.addEventListener('x', spy()), hereIs()]),
    ];
    const [id, here] = descend(80);
    expect([(await locate(id)).frames.length, framesOf(here).length]).to.deep.equal([50, 50]);
    expect(Error.stackTraceLimit).to.equal(limit);
  });

  it('gives undefined for a listener that was not traced or is gone, and refuses what is no id', async () => {
    const untraced = window.addEventListener('x', spy());
    configure({ trace: true });
    const gone = window.addEventListener('x', spy());
    removeListener(gone);
    expect([await locate(untraced), await locate(gone)]).to.deep.equal([undefined, undefined]);
    configure({ ids: 'never' });
    expect(await locate(window.addEventListener('x', spy()))).to.equal(undefined);
    expect(await failureOf(locate(window))).to.include('id must be');
  });
});

describe('a source map', () => {
  // The function's name is at column 10 of the script, and at column 10 of the source.
  const SCRIPT = 'function t(){f()}';
  const MAP = {
    version: 3,
    sources: ['file:///größe.js'],
    sourcesContent: ['function fit() {\n  f();\n}'],
    mappings: 'AAAA,SAAS,IACP',
  };
  const urlOf = (text) => URL.createObjectURL(new Blob([text]));
  const base64 = (text) => btoa(String.fromCharCode(...new TextEncoder().encode(text)));

  async function siteThrough(link) {
    const { site } = await locateStack(`    at t (${urlOf(`${SCRIPT}\n//# sourceMappingURL=${link}`)}:1:14)`);
    return `${site.name} ${site.file.startsWith('blob:') ? 'script' : formatSite(site)}`;
  }

  it("gives the place and the function's first name, linked or inline", async () => {
    const text = JSON.stringify(MAP);
    for (const link of [urlOf(text), `data:;base64,${base64(text)}`, `data:,${encodeURIComponent(text)}`]) {
      expect(await siteThrough(link)).to.equal('fit /größe.js:2:3');
    }
  });

  it("takes the function's first name from the map's list, or keeps the short one if nothing tells", async () => {
    const through = (changes) => siteThrough(urlOf(JSON.stringify({ ...MAP, ...changes })));
    expect(await through({ names: ['listed'], mappings: 'AAAA,SAASA,IACP' })).to.equal(
      'listed /größe.js:2:3',
    );
    expect(await through({ sourcesContent: undefined })).to.equal('t /größe.js:2:3');
    expect(await through({ mappings: 'aACE' })).to.equal('t /größe.js:2:3');
  });

  it('is not looked for in the page itself, whose inline scripts count their lines from its start', async () => {
    const { site } = await locateStack(`    at t (${document.URL}:1:14)`);
    expect(site).to.deep.equal({ file: document.URL, line: 1, column: 14, name: 't' });
  });

  it('costs only the mapping if it is broken', async () => {
    for (const link of [urlOf('{'), urlOf(JSON.stringify({ ...MAP, mappings: '' })), 'data:;base64,%', '']) {
      expect(await siteThrough(link)).to.equal('t script');
    }
  });
});

describe('a line of a stack', () => {
  const LINES = [
    ['    at Chart.fit [as resize] (http://a.test/src/chart.js?t=1:3:9)', 'fit', 'src/chart.js:3:9'],
    ['    at new Chart (http://a.test/app/(shop)/page.js:1:2)', 'Chart', 'app/(shop)/page.js:1:2'],
    ['    at async http://a.test:8080/b.js:3:4', '', 'b.js:3:4'],
    ['    at HTMLElement.<anonymous> (/home/my app/a.js:5:6)', '', '/home/my app/a.js:5:6'],
    ['    at run (C:\\Program Files (x86)\\a.js:5:6)', 'run', 'C:/Program Files (x86)/a.js:5:6'],
    ['    at eval (eval at evaluate (:290:30), <anonymous>:1:5)', '', '<anonymous>:1:5'],
    [
      '    at on (webpack://app/./node_modules/.pnpm/x/node_modules/x/a.js:1:1)',
      'on',
      'node_modules/x/a.js:1:1',
    ],
    ['async*mount/fit@http://a.test/node_modules/@x/y/z.js:1:2', 'fit', 'node_modules/@x/y/z.js:1:2'],
    ['mount/<@http://a.test/b.js line 3 > eval:1:7', '', '<anonymous>:1:7'],
    ['global code@http://a.test/b.js:2:3', '', 'b.js:2:3'],
    ['fit@file:///app/a.js:3:4', 'fit', '/app/a.js:3:4'],
    ['fit@http://a.test/:3:4', 'fit', 'http://a.test/:3:4'],
    ['./node_modules/@acme/boot/index.js@http://a.test/main.js:1:2', '', 'main.js:1:2'],
    ['    at ./src/a.js (http://a.test/main.js:1:2)', '', 'main.js:1:2'],
    ['    at fit (webpack-internal:///(browser)/./app/a,b.js:1:2)', 'fit', '(browser)/./app/a,b.js:1:2'],
    ['fit@/app/node_modules/@x/y/z.js:1:2', 'fit', 'node_modules/@x/y/z.js:1:2'],
    ['fit@http://a.test:81/My%20App/C%23/a.js?t=1#top:1:2', 'fit', 'My App/C#/a.js:1:2'],
    ['fit@http://a.test/100%.js:1:2', 'fit', '100%.js:1:2'],
    ['    at fit (/home/C#/a%20b.js:1:2)', 'fit', '/home/C#/a%20b.js:1:2'],
    ['    at fit (/app/A.vue?vue&type=script:1:2)', 'fit', '/app/A.vue:1:2'],
    ['    at fit (webpack://app/./C#/a.js?5e78:1:2)', 'fit', 'C#/a.js:1:2'],
    ['    at file:///C:/app/src/a.js:1:2', '', 'C:/app/src/a.js:1:2'],
    ['fit@:3:4', 'fit', '<anonymous>:3:4'],
  ];
  for (const [line, name, place] of LINES) {
    it(`is ${place} for ${line.trim()}`, () => {
      expect(framesOf(line).map((site) => [site.name, formatSite(site)])).to.deep.equal([[name, place]]);
    });
  }

  it("is no frame if it is a built-in's, Eventador's, or anything else", () => {
    const lines = [
      '    at Array.map (<anonymous>)',
      'forEach@[native code]',
      'fit@http://a.test/a.js:0:0',
      '    at e (https://cdn.test/dist/eventador.full.min.js?v=1:1:2)',
      '    at add (file:///app/node_modules/eventador/dist/esm/listener/add.js:1:2)',
      'Error',
      '',
    ];
    expect(framesOf(lines.join('\n'))).to.deep.equal([]);
  });
});

describe('a path within a folder', () => {
  it('ignores case only on a Windows drive', () => {
    expect(pathWithin('c:\\App', 'C:/app/src/Chart.js')).to.equal('src/Chart.js');
    expect(pathWithin('/App', '/app/src/Chart.js')).to.equal(undefined);
  });

  it('is not found in a folder whose name only begins alike', () => {
    expect(['/app/a.js', '/app-old/a.js'].map((path) => pathWithin('/app', path))).to.deep.equal([
      'a.js',
      undefined,
    ]);
  });
});

describe("Eventador's code in a script that a page has joined with its own", () => {
  const at = (place) => `    at http://a.test/joined.js:${place}`;
  afterEach(() => markOwnCode({ stack: '' }, { stack: '' }));

  it('gives no frames, while the code before and after it does', () => {
    markOwnCode({ stack: at('2:10') }, { stack: at('4:20') });
    const stack = ['1:50', '2:9', '2:10', '3:1', '4:20', '4:21', '5:1'].map(at).join('\n');
    expect(framesOf(stack).map(({ line, column }) => `${line}:${column}`)).to.deep.equal([
      '1:50',
      '2:9',
      '4:21',
      '5:1',
    ]);
    expect(framesOf('    at http://a.test/other.js:3:1')).to.have.length(1);
  });
});
