// The user's own cycles, from the module that --scenario names.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { isFunction, isObject, memberOf } from '../../core/support/values.js';
import { causeOf, CommandError, withFullStop } from '../error.js';
import type { Cycle } from './cycle.js';
import { within } from './time-limit.js';
import type { Visit } from './visit.js';

type Step = (page: Page) => unknown;

async function exportsOf(path: string, timeout: number): Promise<unknown> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile())
    throw new CommandError(`the scenario ${path} does not exist, or is not a file.`);
  try {
    const module: unknown = await within(timeout, 'it', import(pathToFileURL(resolve(path)).href));
    // CommonJS exports that Node cannot read from the text are only on the default.
    return { ...(memberOf(module, 'default') as object), ...(module as object) };
  } catch (error) {
    throw new CommandError(withFullStop(`the scenario ${path} does not load: ${causeOf(error)}`));
  }
}

/** @param timeout in seconds. */
export async function loadScenario(path: string, timeout: number): Promise<Cycle[]> {
  const { cycles, setUp } = (await exportsOf(path, timeout)) as Record<string, unknown>;
  const fault = (cause: string): Error => new CommandError(`the scenario ${path} ${cause}.`);
  const entries = isObject(cycles) && !Array.isArray(cycles) ? Object.entries(cycles) : [];
  if (entries.length === 0) throw fault('must export "cycles", an object of one or more functions by name');
  const [wrong] = entries.find(([, step]) => !isFunction(step)) ?? [];
  if (wrong !== undefined) throw fault(`has a cycle, "${wrong}", that is not a function`);
  if (setUp !== undefined && !isFunction(setUp)) throw fault('exports a "setUp" that is not a function');

  return entries.map(([name, step]) => ({
    name,
    async prepare({ page }: Visit) {
      const run = async (work: unknown, owner?: unknown): Promise<void> => {
        await (work as Step).call(owner, page);
      };
      const setUpFailed = (error: unknown): never => {
        throw new Error(`setUp failed: ${error instanceof Error ? error.message : String(error)}`);
      };
      if (setUp) await within(timeout, 'it', run(setUp)).catch(setUpFailed);
      return () => within(timeout, 'a run', run(step, cycles));
    },
  }));
}
