import { expect } from 'chai';
import { expectNoGrowth } from '../../../lib/inspect/index.js';
import { scriptFrames, sourceAround } from '../../../lib/inspect/source/index.js';
import { install } from '../../../lib/pure.js';
import { hereIs } from '../sites.js';
import { LEAKS } from './leaks.js';
import { LOOK_ALIKES } from './look-alikes.js';
import { asMarks, promisedBy } from './marks.js';
import { EVERY_KIND, grow, staged } from './tools.js';

/** The lines of a site's source file, out of the suite's own map. */
async function linesAt(site) {
  const [{ script }] = scriptFrames(hereIs());
  return (await sourceAround({ site, script, isUsers: true }, 1000)).lines;
}

describe('the scenes of each kind', () => {
  for (const isMended of [false, true]) {
    it(`leave ${isMended ? 'nothing at work once mended' : 'something at work'}, on the unpatched page`, async () => {
      const { cycle, props } = staged(LEAKS, isMended);
      await cycle();
      const outcomes = await Promise.all(
        Object.entries(props).map(async ([name, { isLeft }]) => [name, await isLeft()]),
      );
      expect(outcomes.filter(([, isLeft]) => isLeft === isMended)).to.deep.equal([]);
    });
  }

  it('are each found once per run at their own line, with the release that missed', async () => {
    install();
    const findings = await grow(staged(LEAKS).cycle, { settle: 200 });
    const [found, promised] = [asMarks(findings), promisedBy(await linesAt(findings[0].site))];
    expect(promised).to.have.length(Object.keys(LEAKS).length);
    const onlyIn = (some, others) => some.filter((mark) => !others.includes(mark));
    const differences = { surplus: onlyIn(found, promised), missing: onlyIn(promised, found) };
    expect(differences, JSON.stringify(differences)).to.deep.equal({ surplus: [], missing: [] });
  });

  it('pass once they are mended', () => {
    install();
    return expectNoGrowth(staged(LEAKS, true).cycle, { kinds: EVERY_KIND });
  });

  it('pass where they only look like leaks', () => {
    install();
    return expectNoGrowth(staged(LOOK_ALIKES).cycle, { kinds: EVERY_KIND });
  });

  it('pass where they only look like leaks, beside a cycle that takes its time', () => {
    install();
    const { cycle } = staged(LOOK_ALIKES);
    const slowly = () => cycle().then(() => new Promise((resolve) => setTimeout(resolve, 70)));
    return expectNoGrowth(slowly, { kinds: EVERY_KIND });
  });
});
