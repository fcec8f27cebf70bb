// The cycles that the command finds by itself.
import { causeOf, CommandError } from '../../error.js';
import { Skip, type Cycle } from '../cycle.js';
import type { Target } from '../page/targets.js';
import type { Visit } from '../visit.js';
import { choose } from './choose.js';
import { Driver, GLANCES_PER_SECOND, type Ending, type Step } from './driver.js';
import { REASONS } from './guard.js';
import { RoundTrip } from './round-trip.js';

/** In seconds, for an app that shows nothing to press at first. */
const TO_START = 4;

/** A page that is rendered on the server looks ready a moment before its links are the router's. */
const CALM: Step['calm'] = [5, GLANCES_PER_SECOND];

async function prepare(target: Target, visit: Visit, loaded: Ending): Promise<() => Promise<void>> {
  const driver = new Driver(visit);
  await driver.rest({ from: 0, expected: loaded, calm: CALM });
  await driver.guard();
  let thrown: Error | undefined;
  visit.page.on('pageerror', (error) => {
    if (!thrown) visit.warnings.add(`the page threw an error: ${causeOf(error)}`);
    thrown ??= error;
  });
  const trip = new RoundTrip(target, driver, visit);
  async function run(): Promise<void> {
    try {
      await trip.run();
    } catch (error) {
      // A control that does not work because its code throws is a failure, and must not be passed over.
      if (thrown && error instanceof Skip && !Object.values(REASONS).includes(error.message))
        throw new Error(`the page threw an error: ${causeOf(thrown)}`, { cause: error });
      throw error;
    }
  }
  await run();
  return run;
}

/** An upgrade to HTTPS, or to the name with "www", is still the app that was asked for. */
function assertSameSite(asked: string, reached: string): void {
  const [one, other] = [asked, reached].map((url) => new URL(url).host.replace(/^www\./, ''));
  if (one === other) return;
  throw new CommandError(
    `${asked} leads to another origin, ${new URL(reached).origin}; give that address, or sign in with --storage-state FILE.`,
  );
}

/** Presses nothing. */
export async function findCycles(visit: Visit): Promise<Cycle[]> {
  const driver = new Driver(visit);
  const bad = await driver.ask('badSelector');
  if (bad !== undefined) throw new CommandError(`--skip "${bad}" is not a CSS selector.`);
  await driver.until(TO_START, async () => (await driver.ask('list')).length > 0);
  const loaded = await driver.rest({ from: 0, calm: CALM });
  const targets = await driver.ask('list');
  assertSameSite(visit.settings.url, visit.page.url());
  return choose(targets, visit.page.url()).map(({ target, ...choice }) => ({
    ...choice,
    prepare: (fresh) => prepare(target, fresh, loaded),
  }));
}
