import { expect } from 'chai';
import { locate, record } from '../../lib/inspect/index.js';
import { Failure } from '../../lib/inspect/source/failure.js';
import { IdleCache } from '../../lib/inspect/source/idle-cache.js';
import {
  formatSite,
  functionFrameAt,
  scriptFrames,
  sourceAround,
  sourceFrames,
} from '../../lib/inspect/source/index.js';
import { mapLinkOf } from '../../lib/inspect/source/map-link.js';
import { Script } from '../../lib/inspect/source/script.js';
import { fileOf } from '../../lib/inspect/source/source-file.js';
import { install } from '../../lib/pure.js';
import { fire, mount } from '../support/tools.js';

const urlOf = (text) => URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
const linked = (code, link) => `${code}\n//# sourceMappingURL=${link}`;
const mapOf = (fields) => ({ version: 3, sources: ['file:///app/a.js'], mappings: 'AAAA', ...fields });
const mapped = (code, fields) => linked(code, `data:;base64,${btoa(JSON.stringify(mapOf(fields)))}`);
const frameAt = async (file, place = '1:1') => (await sourceFrames(`    at ${file}:${place}`))[0];
const frameIn = (text, place) => frameAt(urlOf(text), place);

const MINIFIED = 'function a(b,c){for(b=0;b<c;b++)d(b,c);return e(b,c)}function f(b,c){return a(c,b),b}';

describe('the link to a source map', () => {
  const LINKS = [
    ['a()\n//#\tsourceMappingURL=a.map', 'a.map'],
    ["a()//@sourceMappingURL=it's.map \r\n// end\n;", "it's.map"],
    ['a()/*# sourceMappingURL=a.map*/', 'a.map'],
    ['//# sourceMappingURL=a.map\n/*# sourceMappingURL=b.map */', 'b.map'],
    ['a()\n//# sourceMappingURL=a.map\nappended()', 'a.map'],
    ["text = '//# sourceMappingURL=a.map';", undefined],
    ['text = `\n//# sourceMappingURL=a.map\n`', undefined],
    ['/******/ a()\n//# sourceMappingURL=part.map\nb()', undefined],
    ['<script>a()\n//# sourceMappingURL=a.map\n</script>', undefined],
  ];
  for (const [text, link] of LINKS) {
    it(`is ${link} in ${JSON.stringify(text)}`, () =>
      expect(mapLinkOf(new Script('a.js', text))).to.equal(link));
  }
});

describe('the name of a frame', () => {
  const nameIn = async (source) => {
    const script = urlOf(
      mapped('function Ov(){a()}', {
        sources: ['file:///app/A.svelte'],
        sourcesContent: [source],
        mappings: 'cAAA',
      }),
    );
    return (await sourceFrames(`    at Ov (${script}:1:15)`))[0].site.name;
  };

  it("is left out where it is a minifier's, for a function that the source does not have", async () => {
    expect([await nameIn('subscribe(); // Over'), await nameIn('function Ov() {}')]).to.deep.equal([
      '',
      'Ov',
    ]);
  });
});

describe('a frame that is not mapped', () => {
  const revoked = () => {
    const url = urlOf('');
    URL.revokeObjectURL(url);
    return url;
  };
  const REASONS = [
    ['its source map answered 404', () => linked('a()', `${location.origin}/no-such.map`)],
    ['its source map could not be fetched', () => linked('a()', revoked())],
    ['its source map is not valid', () => linked('a()', urlOf('<!doctype html>'))],
    ['its source map has no valid URL', () => linked('a()', 'http://[')],
    ['its source map cannot be read from here', () => linked('a()', 'file:///a.map')],
    [
      'its source map has no source for this place',
      () => mapped('a()', { sources: [null], sourceRoot: 'src' }),
    ],
    ['it links no source map', () => MINIFIED],
    ['it links no source map', () => 'a();\n/******/ (() => {})();'],
    [undefined, () => `button.addEventListener('click', (event) => save(event, '${'text, '.repeat(200)}'));`],
  ];
  for (const [reason, text] of REASONS) {
    it(reason ? `says that ${reason}` : 'says nothing in a script that is written by hand', async () => {
      const { site, script, unmapped, isUsers } = await frameIn(text());
      expect([site.file, unmapped, isUsers]).to.deep.equal([script, reason, true]);
    });
  }

  it("says so for webpack's eval mode, and for a script that cannot be had", async () => {
    const files = [
      'webpack://app/./src/a.js?',
      'webpack-internal:///./src/none.js',
      revoked(),
      '<anonymous>',
    ];
    expect(
      (await Promise.all(files.map((file) => frameAt(file)))).map(({ unmapped }) => unmapped),
    ).to.deep.equal([
      "webpack's eval mode makes no source map",
      'the script is in no bundle that could be read',
      'the script could not be fetched',
      undefined,
    ]);
  });
});

describe('a stack', () => {
  it('is mapped in each of its scripts, though they are more than are fetched at a time', async () => {
    const sources = Array.from({ length: 14 }, (_, index) => `file:///app/${index}.js`);
    const stack = sources.map((source) => `    at ${urlOf(mapped('a()', { sources: [source] }))}:1:1`);
    expect((await sourceFrames(stack.join('\n'))).map(({ site }) => site.file)).to.deep.equal(sources);
  });

  it("has no frame in Eventador's script under another name, or in its module in a bundle", async () => {
    const renamed = linked('a()', 'eventador.min.js.map');
    const bundled = '/******/\n  !*** ./node_modules/eventador/dist/esm/index.js ***!\na()';
    expect([await frameIn(renamed), await frameIn(bundled, '3:1')]).to.deep.equal([undefined, undefined]);
  });
});

describe("a bundler's own code", () => {
  it("is not the user's", async () => {
    const sources = [
      'webpack://app/webpack/bootstrap',
      'webpack:///webpack/runtime/jsonp',
      'file:///\0rolldown/runtime.js',
    ];
    const frames = await Promise.all([
      ...sources.map((source) => frameIn(mapped('a()', { sources: [source] }))),
      frameIn(mapped('a()\nb()', { sources: ['a.js', 'b.js'] }), '2:1'),
      frameIn('/******/ a()'),
      frameIn('eval("a()\\n//# sourceURL=webpack://app/./a.js?")'),
    ]);
    expect(frames.map(({ isUsers, unmapped }) => [isUsers, unmapped])).to.deep.equal(
      frames.map(() => [false, undefined]),
    );
  });

  it("does not take in a folder of the user's that is called webpack", async () => {
    const { isUsers } = await frameIn(mapped('a()', { sources: ['webpack://app/./webpack/runtime/a.js'] }));
    expect(isUsers).to.equal(true);
  });

  it('stands for the import that it was written for', async () => {
    const code =
      '/******/\n  !*** ./src/b.js ***!\n/* harmony import */ var c = __webpack_require__(/*! boot */ 1);';
    const sources = ['webpack://app/./src/a.js', 'webpack://app/./src/b.js'];
    const { site, isUsers } = await frameIn(
      mapped(code, { sources, sourcesContent: ['', '\nimport "boot";'] }),
      '3:30',
    );
    expect([formatSite(site), isUsers]).to.deep.equal(['src/b.js:2:8', true]);
  });

  const IMPORT = '/* harmony import */ var c = __webpack_require__(/*! boot */ 1);';

  it('stands for the top of the importing file where the map has no sources', async () => {
    const { site, isUsers } = await frameIn(
      mapped(`\n${IMPORT}`, { sources: ['webpack://app/./src/b.js'] }),
      '2:30',
    );
    expect([formatSite(site), isUsers]).to.deep.equal(['src/b.js:1:1', true]);
  });

  it('stands for no import of a module that the map does not name', async () => {
    const code = `/******/\n  !*** ./src/b.js ***!\n${IMPORT}`;
    const { site, script, isUsers } = await frameIn(
      mapped(code, { sources: ['webpack://app/./src/a.js', null] }),
      '3:30',
    );
    expect([site.file, isUsers]).to.deep.equal([script, false]);
  });
});

describe('a source on the disk', () => {
  it('is named by its path if its script is, and else by its URL', () => {
    const source = { written: '../src/a.ts', url: 'file:///app/src/a.ts' };
    const scripts = ['/app/dist/a.js', 'file:///app/dist/a.js'];
    expect(scripts.map((script) => fileOf(source, script))).to.deep.equal(['/app/src/a.ts', source.url]);
  });

  it('leaves a frame as it is in a browser, which cannot read the script', async () => {
    expect((await frameAt('/app/dist/a.js', '3:4')).site).to.include({ file: '/app/dist/a.js', line: 3 });
  });
});

describe("a package's source", () => {
  const SCRIPT = 'http://a.test/node_modules/@ui/presence/index.js';
  const SOURCES = [
    [
      '../src/presence.tsx',
      'http://a.test/node_modules/@ui/src/presence.tsx',
      '@ui/presence/src/presence.tsx',
    ],
    ['lib/a.ts', 'http://a.test/node_modules/@ui/presence/lib/a.ts', '@ui/presence/lib/a.ts'],
    ['webpack://ui/./src/a.ts', 'webpack://ui/./src/a.ts', '@ui/presence/src/a.ts'],
    ['/home/builder/src/a.ts', 'http://a.test/home/builder/src/a.ts', '@ui/presence/src/a.ts'],
    ['../node_modules/other/a.js', 'http://a.test/node_modules/@ui/node_modules/other/a.js', 'other/a.js'],
  ];
  for (const [written, url, shown] of SOURCES) {
    it(`is shown in its package where its map calls it ${written}`, () => {
      const file = fileOf({ written, url }, SCRIPT);
      expect(formatSite({ file, line: 1, column: 1 })).to.equal(`node_modules/${shown}:1:1`);
    });
  }

  it("is known by its script, or by the module around it in webpack's bundle", async () => {
    expect(scriptFrames(`    at ${SCRIPT}:1:1`)[0]).to.include({ package: '@ui/presence', isUsers: false });
    const code = '/******/\n  !*** ./node_modules/ui/index.js ***!\na()';
    const fields = {
      sources: ['webpack://app/../src/a.ts'],
      sourcesContent: ['typed()'],
      mappings: ';;AAAA',
    };
    const frame = await frameIn(mapped(code, fields), '3:1');
    expect([formatSite(frame.site), frame.package, frame.isUsers]).to.deep.equal([
      'node_modules/ui/src/a.ts:1:1',
      'ui',
      false,
    ]);
    expect((await sourceAround(frame, 0)).lines).to.deep.equal(['typed()']);
  });
});

describe('locate, for a function', () => {
  const tags = [];
  afterEach(() => tags.splice(0).forEach((tag) => tag.remove()));

  /** Runs a script in the page, and gives the functions that it has put in `window.made`. */
  async function run(text) {
    const tag = Object.assign(document.createElement('script'), { src: urlOf(text) });
    tags.push(tag);
    await new Promise((resolve) => document.head.append(Object.assign(tag, { onload: resolve })));
    return takeMade();
  }

  function takeMade() {
    const { made } = window;
    delete window.made;
    return made;
  }

  const placeOf = async (fn) => {
    const found = await locate(fn);
    return found && `${found.site.name} ${found.site.line}:${found.site.column}`;
  };

  it('gives its place and name in the source, and no frames', async () => {
    function toBeLocated() {}
    const { site, frames } = await locate(toBeLocated);
    expect([site.file.replace(/.*\//, ''), site.name, frames]).to.deep.equal([
      'source-frames.spec.js',
      'toBeLocated',
      [],
    ]);
    expect(
      (await sourceAround({ site, script: scriptFrames(new Error().stack)[0].script }, 0)).lines[0],
    ).to.include('toBeLocated() {}');
  });

  it('tells a whole function from a part of a longer one', async () => {
    // Put together here, or this file would hold each text a second time.
    const code = [
      'made = [',
      'q => q.N,',
      'qq => q.N,',
      'q => q.N.y,',
      'async q => q.N,',
      '{ mN() {} }.mN,',
      'function mN() {}]',
    ]
      .join('\n')
      .replaceAll('N', '71');
    const made = await run(code.replaceAll('.71', '.n71'));
    expect(await Promise.all(made.map(placeOf))).to.deep.equal([
      ' 2:1',
      ' 3:1',
      ' 4:1',
      ' 5:1',
      'm71 6:3',
      'm71 7:1',
    ]);
  });

  it("gives undefined for one that is bound, built in, Eventador's, in no script, or written twice", async () => {
    const [twice] = await run('made = [() => N, () => N]'.replaceAll('N', '7201'));
    const [inTwoScripts] = await run(`made = [() => ${7202}]`);
    await run(`made = [1, ${inTwoScripts}]`);
    const unsure = [placeOf.bind(null), Math.max, locate, new Function('return 7203'), twice, inTwoScripts];
    expect(await Promise.all(unsure.map(locate))).to.deep.equal(unsure.map(() => undefined));
  });

  it('gives each caller a site of its own', async () => {
    const [fn] = await run(`made = [() => ${7204}]`);
    (await locate(fn)).site.line = 99;
    expect(await placeOf(fn)).to.equal(' 1:9');
  });

  it('gives undefined for a short text while a script of the page cannot be read', async () => {
    const made = await run(`made = [() => ${7205},\n() => 'long enough to be in one script only ${7205}']`);
    // A tag from markup is not run, so the page does not remember it.
    const tag = mount(`<script src="${location.origin}/no-such.js"></script>`);
    expect(await Promise.all(made.map(placeOf))).to.deep.equal([undefined, ' 2:1']);
    tag.remove();
    expect(await placeOf(made[0])).to.equal(' 1:9');
  });

  it('finds one in an inline script that the server did not send only if that names itself', async () => {
    const inline = (text) => {
      mount().append(Object.assign(document.createElement('script'), { text }));
      return takeMade()[0];
    };
    expect(await locate(inline(`made = [() => ${7206}]`))).to.equal(undefined);
    const { site } = await locate(inline(`made = [\n() => ${7207}]\n//# sourceURL=widget.js`));
    expect(formatSite(site)).to.equal('widget.js:2:1');
  });

  it("reads a minifier's escapes in an eval bundle", async () => {
    const code = `made = [() => \\'\\u00e9${74}\\']\\n//# sourceURL=webpack://app/./src/b.js?`;
    const [fn] = await run(`eval('${code}')`);
    expect(formatSite((await locate(fn)).site)).to.equal('src/b.js:1:9');
  });

  it('is not put off by a comment that speaks of eval', async () => {
    const [fn] = await run(`made = [() => ${7208}] // Never eval("this`);
    expect(await placeOf(fn)).to.equal(' 1:9');
  });

  describe('in a recording', () => {
    async function callOf(callback) {
      install();
      const target = mount();
      target.addEventListener('x', callback);
      const recording = record({ type: 'x' });
      fire(target);
      const [{ calls }] = await recording.stop();
      return calls[0];
    }

    it('has the name in the source, and not the one that a build has left', async () => {
      const fields = { names: ['save'], mappings: 'AAAA,iBAASA' };
      const [fn] = await run(mapped(`made = [function save$${75}() {}]`, fields));
      expect((await callOf(fn)).name).to.equal('save');
    });

    it('has no site for a listener object whose method comes from a getter', async () => {
      const { name, site } = await callOf(Object.defineProperty({}, 'handleEvent', { get: () => () => {} }));
      expect([name, site]).to.deep.equal(['handleEvent', undefined]);
    });
  });

  it("finds one in an eval bundle, whichever quotes that has, and names it from the project's root", async () => {
    const code = mapped(`made = [function é${73}() {}]`, {
      sources: ['/home/app/src/a.js'],
      mappings: 'AAIA',
    });
    const literal = `${code}\n//# sourceURL=webpack-internal:///(browser)/./src/a.js`
      .replaceAll('\n', '\\n')
      .replace('é', '\\xe9');
    const { site } = await locate((await run(`eval('${literal}')`))[0]);
    expect([site.name, formatSite(site)]).to.deep.equal(['é73', 'src/a.js:5:1']);
  });
});

describe('a function at a known place', () => {
  const NAMES = [
    ['async function* load ^(a) {}', 'load'],
    ['x = { async save^() {} }', 'save'],
    ['const close = function ^() {}', 'close'],
    ['x = { onClick: ^(a) => 1 }', 'onClick'],
    ['x = a ? b : ^() => 1', ''],
    ['return^(a) => 1', ''],
    ['x = ^class Chart {}', 'Chart'],
  ];
  for (const [code, name] of NAMES) {
    it(`is named "${name}" in ${code}`, async () => {
      const [file, column] = [urlOf(code.replace('^', '')), code.indexOf('^') + 1];
      expect((await functionFrameAt(file, 1, column)).site).to.deep.equal({ file, line: 1, column, name });
    });
  }

  it('has the name that a minifier has changed or dropped', async () => {
    const renamed = mapped('t=e=>1', { names: ['fit'], mappings: 'AAAAA' });
    const moved = mapped('f(e=>1)', { sourcesContent: ['const fit: Fit = (size) => 1'], mappings: 'EAAkB' });
    const frames = await Promise.all([renamed, moved].map((text) => functionFrameAt(urlOf(text), 1, 3)));
    expect(frames.map(({ site }) => site.name)).to.deep.equal(['fit', 'fit']);
  });

  it("keeps its place if the script cannot be read, and has none if it is Eventador's", async () => {
    expect((await functionFrameAt('<anonymous>', 2, 3)).site).to.include({ line: 2, column: 3 });
    expect(await functionFrameAt('eventador.min.js', 1, 9)).to.equal(undefined);
  });
});

describe('the source around a site', () => {
  const around = async (text, place) => sourceAround(await frameIn(text, place), 1);

  it("is from the map, else from the source's file, else from the script", async () => {
    const source = 'one\r\ntwo\r\nthree\r\nfour';
    const expected = { firstLine: 2, lines: ['two', 'three', 'four'] };
    expect(await around(mapped('a()', { sourcesContent: [source], mappings: 'AAEA' }))).to.deep.equal(
      expected,
    );
    expect(await around(source, '3:1')).to.deep.equal(expected);
    const script = urlOf(mapped('a()'));
    expect(
      await sourceAround({ script, site: { file: urlOf(source), line: 3, column: 1 } }, 1),
    ).to.deep.equal(expected);
  });

  it('is cut around the column in a long line', async () => {
    const { lines } = await around(`${'a'.repeat(1000)}!${'b'.repeat(1000)}`, '1:1001');
    expect(lines).to.deep.equal([`…${'a'.repeat(99)}!${'b'.repeat(100)}…`]);
  });

  it('is cut on one side only near an end of a long line', async () => {
    const line = `${'a'.repeat(500)}${'b'.repeat(500)}`;
    const excerpts = await Promise.all([around(line, '1:1'), around(line, '1:1000')]);
    expect(excerpts.map(({ lines }) => lines)).to.deep.equal([
      [`${'a'.repeat(200)}…`],
      [`…${'b'.repeat(200)}`],
    ]);
  });

  it('is from the script for a frame that is not mapped', async () => {
    expect(await around(MINIFIED)).to.deep.equal({ firstLine: 1, lines: [MINIFIED] });
  });

  it('is undefined where it cannot be had', async () => {
    const fallback = { script: urlOf('a()'), site: { file: urlOf('<!doctype html>'), line: 1, column: 1 } };
    const excerpts = [
      around(mapped('a()')),
      around('a()', '9:1'),
      sourceAround(await frameAt('<anonymous>'), 1),
      sourceAround(fallback, 1),
    ];
    expect(await Promise.all(excerpts)).to.deep.equal(excerpts.map(() => undefined));
  });
});

describe('the cache of scripts and maps', () => {
  let sweeps, cache, loads;
  beforeEach(() => {
    [sweeps, loads] = [[], 0];
    cache = new IdleCache((sweep) => sweeps.push(sweep));
  });
  const get = (value) => cache.get('key', async () => (loads++, value));
  const sweep = () => sweeps.shift()();

  it('keeps what is in use, drops what is not, and then sets no timer', async () => {
    for (let round = 0; round < 3; round++) {
      await get('map');
      sweep();
    }
    sweep();
    expect([loads, sweeps]).to.deep.equal([1, []]);
    expect(await get('again')).to.equal('again');
  });

  it('keeps a lasting failure only for a while, even if it is asked for', async () => {
    const missing = new Failure('answered 404');
    await get(missing);
    sweep();
    expect(await get('map')).to.equal(missing);
    sweep();
    expect(await get('map')).to.equal('map');
  });

  for (const kind of ['passing', 'slow']) {
    it(`tries again at once after a ${kind} failure`, async () => {
      await get(new Failure('failed', kind));
      expect(await get('map')).to.equal('map');
    });
  }
});
