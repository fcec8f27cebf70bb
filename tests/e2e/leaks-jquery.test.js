// Handlers behind jQuery's one native listener, for each version, as a global and in a bundle without a map.
import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.mjs';
import { bundle, CORE, INSPECT, useSite } from './harness.js';

const APP = `
$(window).on('resize', function () {});
$(document).on('click', '.old', function () {});
window.app = {
  direct: function () { $(window).on('resize', function () {}); },
  delegated: function () { $(document).on({ click: function () {} }, '.row'); },
  fresh: function () { $('#box').on('mouseenter', function () {}); },
  kept: function () { window.app.nodes.push($('<input>').on('focus.widget', function () {}).off('.widget')); },
  nodes: [],
  tidy: function () {
    var onFocus = function () {};
    $('input').on('focus', onFocus).off('focus', onFocus);
    $(window).on('resize.widget scroll.widget', function () {}).off('.widget');
    $('<p>').appendTo('body').on('click', function () {}).remove();
  },
};`;

const LEAKS = { direct: 'resize window', delegated: 'click document', fresh: 'mouseenter div#box' };
const VERSIONS = ['jquery-1', 'jquery-2', 'jquery-3', 'jquery'];

describe("jQuery's handlers", () => {
  const site = useSite();
  const SET_UPS = [
    ...VERSIONS.map((name) => [
      `${name} as a global`,
      () => [
        site.host(readFileSync(join(root, 'tests/node_modules', name, 'dist/jquery.min.js'))),
        site.host(APP),
      ],
    ]),
    ...VERSIONS.slice(1).map((name) => [
      `${name} in a bundle`,
      async () => [site.host(await bundle(`import $ from '${name}';${APP}`, { minify: true }))],
    ]),
  ];

  for (const [title, scripts] of SET_UPS) {
    it(`are found at the call of .on, with ${title}`, async () => {
      const page = await site.open({
        html: '<div id="box"></div><input>',
        scripts: [CORE, INSPECT, ...(await scripts())],
      });
      const grow = (name) =>
        page.evaluate((key) => Eventador.inspect.findGrowth(window.app[key], { settle: 0 }), name);
      const leave = (name) =>
        page.evaluate(
          (key) => Eventador.inspect.expectNoLeaks(window.app[key]).catch(({ message }) => message),
          name,
        );

      expect([await leave('tidy'), await grow('tidy')]).to.deep.equal([undefined, []]);
      for (const [name, what] of Object.entries(LEAKS)) {
        expect(await leave(name)).to.match(
          new RegExp(`1 listener was .*\n.* added with jQuery\n +in ${name} `),
        );
        const findings = (await grow(name)).map(
          (one) => `${one.kind} ${one.type} ${one.target} ${one.perRun} ${one.site.name}`,
        );
        expect(findings).to.deep.equal([`jquery ${what} 1 ${name}`]);
      }
      expect([page.errors, page.warnings]).to.deep.equal([[], []]);
    });
  }

  for (const [title, scripts] of SET_UPS.filter(([name]) => /^jquery(-3)? /.test(name))) {
    it(`count the listener that jQuery keeps for itself on a retained node, with ${title}`, async () => {
      const page = await site.open({ scripts: [CORE, INSPECT, ...(await scripts())] });
      const findings = await page.evaluate(() =>
        Eventador.inspect.findGrowth(window.app.kept, { settle: 0 }),
      );
      expect(findings.map(({ kind, type, perRun, site }) => [kind, type, perRun, site.name])).to.deep.equal([
        ['retained', 'focus', 1, 'kept'],
      ]);
    });
  }

  it('are left in lists that are as they were, even if the cycle throws', async () => {
    const page = await site.open({ scripts: [CORE, INSPECT, ...SET_UPS[2][1]()] });
    const keys = await page.evaluate(async () => {
      const cycle = () => [window.app.direct(), window.nothing()];
      await Eventador.inspect.findGrowth(cycle).catch(() => {});
      return Object.getOwnPropertyNames(window.jQuery._data(window, 'events').resize);
    });
    expect(keys).to.deep.equal(['0', '1', 'length', 'delegateCount']);
  });
});
