// Loops that wait for requests are counted by their timing, so here the time is moved by hand.
import { expect } from 'chai';
import { Loops } from '../../../lib/inspect/leaks/kinds/support/loops.js';
import { replace } from '../../support/tools.js';

const ORIGIN = { stack: '    at poll (app.js:1:1)' };

/** Plays a check in steps of 1 ms. Each loop sets a timer of 2 ms, and the next after a request of 50. */
async function periodsOfLoops({ startsAt, callbackFor, stopsAt = Infinity }) {
  let [now, lastId] = [0, 0];
  replace(performance, 'now', () => now);
  const check = {
    keep: (origin) => origin,
    create: (origin) => ({ id: ++lastId, origin }),
    get period() {
      return now < 200 ? 0 : Math.min(6, Math.floor((now - 200) / 10) + 1);
    },
    get isIdle() {
      return now < 200 || now >= 250;
    },
  };
  const loops = new Loops(check);
  const latest = [];
  for (; now < 1500; now++) {
    for (const [index, start] of startsAt.entries()) {
      const phase = now >= start && now < stopsAt ? (now - start) % 52 : -1;
      if (phase === 0)
        latest[index] = loops.noteSet({
          type: 'setTimeout',
          delay: 2,
          callback: callbackFor(),
          origin: ORIGIN,
        });
      if (phase !== 2) continue;
      loops.noteFired(latest[index]);
      for (let turn = 0; turn < 20; turn++) await undefined;
    }
  }
  return loops
    .open()
    .filter(({ isLoop }) => isLoop)
    .map(({ creation }) => creation.period);
}

describe('loops that take turns, and wait for requests most of the time', () => {
  const shared = () => {};
  const ONE_TO_A_RUN = [0, 200, 210, 220, 230, 240];

  for (const [what, callbackFor] of [
    ['a new callback each time', () => () => {}],
    ['one callback for all', () => shared],
  ]) {
    it(`are each counted, with ${what}`, async () => {
      const periods = await periodsOfLoops({ startsAt: ONE_TO_A_RUN, callbackFor });
      expect([periods.length, periods[0]], `${periods}`).to.deep.equal([6, 0]);
    });

    it(`are one where there is one, and none once they have ended, with ${what}`, async () => {
      expect(await periodsOfLoops({ startsAt: [0], callbackFor })).to.deep.equal([0]);
      expect(await periodsOfLoops({ startsAt: ONE_TO_A_RUN, callbackFor, stopsAt: 624 })).to.deep.equal([]);
    });
  }
});
