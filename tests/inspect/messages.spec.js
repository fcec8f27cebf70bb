import { expect } from 'chai';
import { reportsOn } from '../../lib/inspect/leaks/report/reports.js';
import { trace } from '../../lib/inspect/leaks/report/trace.js';
import { growthMessage, leftBehindMessage } from '../../lib/inspect/leaks/report/message.js';
import { scriptFrames } from '../../lib/inspect/source/frames.js';
import { leftover } from './leftovers.js';

const readStack = async (stack) => scriptFrames(stack);

const RULES = { isInTest: true, leaks: () => true, perRun: ({ length }) => length, shown: (all) => all };

/** @param frames each as `name file`. Their lines count from 1. */
const stackOf = (...frames) =>
  frames
    .map((frame) => frame.split(' '))
    .map(([name, file], index) => `    at ${name} (http://a.test/${file}:${index + 1}:1)`)
    .join('\n');

async function linesAbout(...leftovers) {
  const traced = await trace(leftovers.map(leftover), readStack, false);
  if (traced.length === 0) return [];
  const [, ...lines] = leftBehindMessage(await reportsOn(traced, RULES, readStack), 'expectNoLeaks').split(
    '\n',
  );
  return lines.map((line) => line.trim());
}

describe('the message about a leak', () => {
  it("names the user's line, the library below it, and the way to excuse that", async () => {
    const stack = stackOf('bind node_modules/@charts/core/a.js', 'draw app.js', 'main app.js');
    expect(await linesAbout({ stack })).to.deep.equal([
      '- "resize" on window, added',
      'in draw (app.js:2:1)',
      'through bind (node_modules/@charts/core/a.js:1:1)',
      'called from main (app.js:3:1)',
      'It was made inside @charts/core. The clean-up has to undo the call that led there, with the function that it returned or with a method such as destroy().',
      "If the fault is in @charts/core itself, pass ignore: ['app.js:2'] to expectNoLeaks.",
    ]);
  });

  it('names no package for a folder that holds many', async () => {
    const lines = await linesAbout({ stack: stackOf('bind node_modules/.vite/deps/a.js', 'draw app.js') });
    expect(lines.at(-2)).to.match(/^It was made inside a library\./);
  });

  it('says so where there is no stack', async () => {
    expect(await linesAbout({ attempts: [{ reason: 'capture', likeness: 6 }] })).to.deep.equal([
      '- "resize" on window, added',
      'in a place that left no stack',
      'The code tried to remove it, but with a different capture option.',
      'Pass the same capture value to both calls.',
    ]);
  });

  it('says once why sites are not mapped, and names no caller that has neither file nor name', async () => {
    const unmapped = 'its source map answered 404';
    const readUnmapped = async (stack) => scriptFrames(stack).map((frame) => ({ ...frame, unmapped }));
    const stacks = ['draw a.js', 'fit a.js', 'zoom b.js'].map(
      (top) => `${stackOf(top)}\n    at <anonymous>:1:4`,
    );
    const all = await trace(
      stacks.map((stack, index) => leftover({ stack, type: `t${index}` })),
      readUnmapped,
      false,
    );
    const rules = { isInTest: false, leaks: () => true, perRun: () => 1, shown: (some) => some };
    const message = leftBehindMessage(await reportsOn(all, rules, readStack), 'expectNoLeaks');
    expect(message.match(/.*(not mapped|anonymous).*/g)).to.deep.equal([
      `a.js is not mapped: ${unmapped}. The same holds for 1 other file.`,
    ]);
  });

  it('speaks of no other file where only one is not mapped', async () => {
    const readUnmapped = async (stack) =>
      scriptFrames(stack).map((frame) => ({ ...frame, unmapped: 'it links no source map' }));
    const all = await trace([leftover({ stack: stackOf('draw a.js') })], readUnmapped, false);
    const message = leftBehindMessage(await reportsOn(all, RULES, readStack), 'expectNoLeaks');
    expect(message.split('\n').at(-1)).to.equal('a.js is not mapped: it links no source map.');
  });

  it('says that one line has added to several targets', async () => {
    const stack = stackOf('draw app.js');
    const [heading] = await linesAbout({ stack }, { stack, target: 'document' });
    expect(heading).to.equal('- "resize" on window and other targets, added 2 times');
  });

  for (const [where, frames, place] of [
    ['a file of its own', ['a jquery-3.7.1.min.js', 'b jquery-3.7.1.min.js', 'draw app.js'], 'app.js:3'],
    [
      "its caller's bundle",
      ['add app.js', 'each app.js', 'on app.js', 'on app.js', 'draw app.js'],
      'app.js:5',
    ],
    ['a bundle, as WebKit tells it', ['add app.js', 'each app.js', 'draw app.js'], 'app.js:3'],
  ]) {
    it(`looks past a jQuery that is in ${where}`, async () => {
      expect(await linesAbout({ kind: 'jquery', stack: stackOf(...frames) })).to.deep.equal([
        '- "resize" on window, added with jQuery',
        `in draw (${place}:1)`,
        'Remove it in the clean-up with .off().',
      ]);
    });
  }

  it('looks past a package that only passes the call on', async () => {
    const lines = await linesAbout({ stack: stackOf('add node_modules/zone.js/a.js', 'draw app.js') });
    expect(lines.slice(1, 3)).to.deep.equal([
      'in draw (app.js:2:1)',
      'Remove it in the clean-up with removeEventListener, or add it with a signal and abort that.',
    ]);
  });

  it('names that package where nothing else is on the stack', async () => {
    const lines = await linesAbout({ stack: stackOf('add node_modules/zone.js/a.js') });
    expect(lines[1]).to.equal('in add (node_modules/zone.js/a.js:1:1)');
  });

  it("leaves out a tool's own listener, but not one that a tool has called for", async () => {
    const isTold = async (leftover) => (await linesAbout(leftover)).length > 0;
    const [tool, react] = ['setup node_modules/@testing-library/dom/a.js', 'run node_modules/react-dom/a.js'];
    const cases = [
      { stack: stackOf(tool, 'test app.js') },
      { stack: stackOf(react), traits: { isBound: true } },
      { stack: stackOf(react), type: 'load' },
      { stack: '    at addHitTargetInterceptorListeners (<anonymous>:1:1)' },
      { stack: stackOf('draw app.js', tool) },
      { stack: stackOf(react) },
    ];
    expect(await Promise.all(cases.map(isTold))).to.deep.equal([false, false, false, false, true, true]);
  });
});

describe('the message about a leak that the heap has shown', () => {
  async function messageWith(fields) {
    const all = await trace([leftover({ stack: stackOf('draw app.js') })], readStack, false);
    const [report] = await reportsOn(all, RULES, readStack);
    return growthMessage([{ ...report, finding: { ...report.finding, ...fields } }], 'expectNoGrowth', 5);
  }

  for (const [bytes, nodes, words] of [
    [999, 0, '999 B'],
    [20_440, 3, '20.4 kB and 3 nodes'],
    [2_500_000, 1, '2.5 MB and 1 node'],
  ]) {
    it(`says that each run leaves ${words} alive`, async () => {
      expect(await messageWith({ keeps: { bytes, nodes } })).to.include(
        `\n  Each run leaves ${words} alive through it.\n`,
      );
    });
  }

  it("names a retained node's holder, but not a held entry's, whose heading has it", async () => {
    const heldBy = 'window.cache';
    expect(await messageWith({ kind: 'retained', heldBy })).to.include('\n  It is held by window.cache.\n');
    expect(await messageWith({ kind: 'held', heldBy })).not.to.include('It is held by');
  });
});
