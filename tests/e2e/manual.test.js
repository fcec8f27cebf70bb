// Runs the examples in the README and in docs/.
import { expect } from 'chai';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../../scripts/run.mjs';
import { bundle, CORE, stopClock, useSite } from './harness.js';

const PAGES = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true }).map((name) => join('docs', name)),
].filter((path) => path.endsWith('.md'));

const read = (path) => readFileSync(join(root, path), 'utf8');

const examplesIn = (path, language) =>
  [...read(path).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, code]) => code);

/** What the comments after an example's own `console.log` lines promise. */
const promisedBy = (code) => [...code.matchAll(/^console\.log\(.*\); \/\/ (.*)/gm)].map(([, text]) => text);

/** Keeps what is logged, written the way that the comments write it. */
function recordLog() {
  const show = (value) =>
    value?.constructor === Object
      ? `{ ${Object.entries(value)
          .map((entry) => entry.join(': '))
          .join(', ')} }`
      : String(value);
  window.printed = [];
  console.log = (...values) => window.printed.push(values.map(show).join(' '));
}

describe('the manual', () => {
  const site = useSite();
  const RECORDER = `<script>(${recordLog})()</script>`;
  const ELEMENTS = '<button id="button"></button><input id="input"><ul id="list"></ul>';
  const printed = (page) => page.evaluate(() => window.printed);

  it("the README's first example searches until Escape", async () => {
    const page = await site.open({ html: RECORDER + examplesIn('README.md', 'html')[0], scripts: [] });
    const pass = await stopClock(page);
    await page.type('#search', 'tea');
    await pass(200);
    await page.keyboard.press('Escape');
    await page.type('#search', 'pot');
    await pass(200);
    expect([await printed(page), page.errors]).to.deep.equal([['tea'], []]);
  });

  it("the README's module example saves on the shortcut", async () => {
    const page = await site.open({
      scripts: [RECORDER, site.host(await bundle(examplesIn('README.md', 'js')[0]))],
    });
    await page.keyboard.press('ControlOrMeta+s');
    expect([await printed(page), page.errors]).to.deep.equal([['1', 'saved'], []]);
  });

  it("the README's set-up for tests is the one that tests-command.test.js runs", () => {
    expect(examplesIn('docs/leaks/tests.md', 'ts')[0]).to.include(examplesIn('README.md', 'ts')[0]);
  });

  it("quotes the example's leaking lines as they are", () => {
    const quotes = PAGES.flatMap((path) => [
      ...read(path).matchAll(/\((examples\/.+?):\d+:\d+\)\n +(\d+) \| (.*)/g),
    ]);
    expect(quotes).to.have.length(3);
    for (const [, file, line, code] of quotes) expect(read(file).split('\n')[line - 1].trim()).to.equal(code);
  });

  const RECIPES = {
    React: [
      examplesIn('docs/recipes.md', 'jsx')[0],
      `import { createRoot } from 'react-dom/client';
       import { flushSync } from 'react-dom';
       const root = createRoot(list);
       flushSync(() => root.render(<Search {...props} />));
       window.unmount = () => root.unmount();`,
    ],
    Vue: [
      examplesIn('docs/recipes.md', 'ts')[0],
      `import { createApp } from 'vue';
       const app = createApp(Search, props);
       app.mount(list);
       window.unmount = () => app.unmount();`,
    ],
  };
  for (const [framework, [recipe, mounting]] of Object.entries(RECIPES)) {
    it(`the ${framework} recipe searches and closes, until it is unmounted`, async () => {
      const props = `const props = { find: console.log, close: () => console.log('close') };`;
      const page = await site.open({
        html: ELEMENTS,
        scripts: [RECORDER, site.host(await bundle(recipe + props + mounting))],
      });
      const pass = await stopClock(page);
      await page.type('#list input', 'tea');
      await pass(200);
      await page.keyboard.press('Escape');
      await page.evaluate(() => window.unmount());
      await page.keyboard.press('Escape');
      expect([await printed(page), page.errors]).to.deep.equal([['tea', 'close'], []]);
    });
  }

  for (const path of PAGES) {
    examplesIn(path, 'js').forEach((code, index) => {
      it(`example ${index + 1} of ${path} runs without a warning, and prints what it says`, async () => {
        const page = await site.open({
          html: ELEMENTS,
          scripts: [RECORDER, CORE, site.host(await bundle(code))],
        });
        expect(await printed(page)).to.include.members(promisedBy(code));
        expect([...page.errors, ...page.warnings]).to.deep.equal([]);
      });
    });
  }

  it('links only to headings that exist', () => {
    const anchorsOf = (path) =>
      [...read(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const links = PAGES.flatMap((path) =>
      [...read(path).matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)/g)].map(([, file, anchor]) => [
        file ? join(dirname(path), file) : path,
        anchor,
      ]),
    );
    expect(links.length).to.be.above(20);
    expect(links.filter(([path, anchor]) => !anchorsOf(path).includes(anchor))).to.deep.equal([]);
  });

  it('links only to files that exist', () => {
    const links = PAGES.flatMap((path) =>
      [...read(path).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, link]) => join(dirname(path), link)),
    );
    expect(links.length).to.be.above(20);
    expect(links.filter((link) => !existsSync(join(root, link)))).to.deep.equal([]);
  });
});
