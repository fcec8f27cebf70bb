// Presses a link or a control, and comes back. The first run learns the way back, and how each half ends.
import { Skip } from '../cycle.js';
import type { Aim, Difference, WayBack } from '../page/run.js';
import type { Target } from '../page/targets.js';
import type { Visit } from '../visit.js';
import { GLANCES_PER_SECOND, type Driver, type Ending, type Step } from './driver.js';
import { refusalOf } from './refusal.js';

type Way = WayBack | 'history' | 'escape' | 'outside';
type Half = 'there' | 'back';

/** In seconds: for the target to be there, for a press to show, and for a way back to work. */
const TO_APPEAR = 5;
const TO_OPEN = 2;
const TO_CLOSE = 1;

/** A page that does not look as it did the last time is watched for half a second, since a timer may bring more. */
const CALM: Step['calm'] = [2, GLANCES_PER_SECOND / 2];

const NOT_BACK = 'it does not come back to where it began';

/** Those that cannot change data come before those that press something else. */
function waysBackFrom({ role }: Target, { state, overlays, address }: Difference): Way[] {
  if (role === 'link') return ['history', 'link to the start'];
  if (role === 'tab') return ['the one that was open', 'history'];
  if (address && !overlays) return ['history', 'itself', 'escape', 'close button'];
  return state && !overlays
    ? ['itself', 'escape', 'the one that was open', 'close button', 'outside']
    : ['escape', 'close button', 'itself', 'outside', 'history'];
}

export class RoundTrip {
  readonly #target: Target;
  readonly #driver: Driver;
  readonly #visit: Visit;
  readonly #endings: Partial<Record<Half, Ending>> = {};
  #wayBack: Way | undefined;

  constructor(target: Target, driver: Driver, visit: Visit) {
    this.#target = target;
    this.#driver = driver;
    this.#visit = visit;
  }

  async run(): Promise<void> {
    const opened = await this.#open();
    const outline = await this.#driver.ask('outline');
    const known = this.#wayBack ? [this.#wayBack] : [];
    for (const way of new Set([...known, ...waysBackFrom(this.#target, opened)])) {
      this.#visit.requests.beginStep();
      if (!(await this.#take(way))) continue;
      await this.#driver.movePointerAway();
      // The history and a way that has worked need not give way to another soon.
      const seconds = way === this.#wayBack || way === 'history' ? TO_APPEAR : TO_CLOSE;
      if (!(await this.#driver.until(seconds, () => this.#isBack(opened)))) continue;
      this.#wayBack = way;
      return this.#rest('back', outline);
    }
    throw new Skip(NOT_BACK);
  }

  async #rest(half: Half, from: number): Promise<void> {
    this.#endings[half] = await this.#driver.rest({ from, expected: this.#endings[half], calm: CALM });
  }

  async #open(): Promise<Difference> {
    const [driver, isFirst] = [this.#driver, !this.#wayBack];
    let aim: Aim | undefined;
    await driver.until(TO_APPEAR, async () => (aim = await driver.ask('begin', this.#target))?.point);
    if (!aim?.point) {
      const reason = aim ? 'something covers it' : 'it is not on the page when that is loaded again';
      throw new Skip(isFirst ? reason : NOT_BACK);
    }
    // It may have changed since it was chosen.
    const refusal = refusalOf(aim.target);
    if (refusal) throw new Skip(refusal);

    const outline = await driver.ask('outline');
    this.#visit.requests.beginStep();
    await driver.click(aim.point);
    const differs = async (): Promise<boolean> =>
      Object.values(await driver.ask('difference')).includes(true);
    // A tab need not say that it is selected, and its panel may be only text.
    if (this.#target.role !== 'tab' && !(await driver.until(isFirst ? TO_OPEN : TO_APPEAR, differs))) {
      const reason = this.#target.role === 'link' ? 'it does not change the address' : 'it opens nothing';
      throw new Skip(isFirst ? reason : `${NOT_BACK}: it works only at first`);
    }
    await this.#rest('there', outline);
    await driver.ask('noteOpen');
    return driver.ask('difference');
  }

  /** Gives false where the page has no such way. */
  async #take(way: Way): Promise<boolean> {
    const driver = this.#driver;
    if (way === 'history') return driver.ask('goBack');
    if (way === 'escape') return driver.pressEscape().then(() => true);
    const aim = way === 'outside' ? undefined : await driver.ask('aimBack', way);
    const point = way === 'outside' ? await driver.ask('emptyPoint') : aim?.point;
    if (!point || (aim && refusalOf(aim.target))) return false;
    await driver.click(point);
    return true;
  }

  async #isBack(opened: Difference): Promise<boolean> {
    const { address, state, overlays, content } = await this.#driver.ask('difference');
    // A first tab may have an address of its own, which the page did not start with.
    if (this.#target.role === 'tab') return !state;
    const goesByContent = !opened.address && !opened.state && !opened.overlays;
    return !address && !state && !overlays && !(goesByContent && content);
  }
}
