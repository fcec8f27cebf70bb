// The names and sites that a recording needs. Each is looked up once, however many calls share it.
import { Map, Set } from '../../../core/support/builtins.js';
import { mainFrame, sourceFrames, type Frame, type Site } from '../../source/index.js';
import { Promise } from '../../source/platform.js';
import { lookUpFunction, type FunctionInfo, type FunctionSource } from '../functions.js';
import { dispatcherName } from '../handlers/libraries.js';
import { withoutRelays } from './event-methods.js';
import type { Cause, Draft, DraftCall } from './model.js';

export class RecordingSources {
  readonly #frames = new Map<string | undefined, Frame | undefined>();
  readonly #functions = new Map<string, FunctionSource>();

  static async lookUp(drafts: Draft[]): Promise<RecordingSources> {
    const stacks = new Set<string | undefined>();
    const functions = new Map<string, FunctionInfo>();
    for (const { calls, preventedBy, stoppedBy } of drafts) {
      for (const call of calls) {
        stacks.add(call.stack);
        for (const { callback } of call.handlers ?? [call]) functions.set(callback.key, callback);
      }
      for (const { stack } of [preventedBy ?? {}, stoppedBy ?? {}] as Partial<Cause>[]) {
        if (stack && !stacks.has(stack)) stacks.add(stack).add(withoutRelays(stack));
      }
    }
    const sources = new RecordingSources();
    await Promise.all([
      ...[...stacks].map(
        async (stack) => stack && sources.#frames.set(stack, mainFrame(await sourceFrames(stack))),
      ),
      ...[...functions].map(async ([key, info]) => sources.#functions.set(key, await lookUpFunction(info))),
    ]);
    return sources;
  }

  ofFunction({ key, name }: FunctionInfo): FunctionSource {
    return this.#functions.get(key) ?? { name, site: undefined };
  }

  nameOf({ callback, library, handlers = [] }: DraftCall): string {
    if (!library) return this.ofFunction(callback).name;
    return dispatcherName(
      library,
      handlers.map((handler) => this.ofFunction(handler.callback).name),
    );
  }

  /** Where a listener was added, or where a property's handler is written. */
  siteOf({ property, callback, stack }: DraftCall): Site | undefined {
    return property ? this.ofFunction(callback).site : this.#frames.get(stack)?.site;
  }

  /** Where a library has acted for a handler, as for `return false` or `@click.prevent`, that is the handler. */
  siteOfCause({ call, handler, isByReturn, stack }: Cause): Site | undefined {
    const frame = stack ? (this.#frames.get(withoutRelays(stack)) ?? this.#frames.get(stack)) : undefined;
    const isForHandler = isByReturn || (frame !== undefined && !frame.isUsers);
    const ofHandler = handler && isForHandler ? this.ofFunction(handler.callback).site : undefined;
    return ofHandler ?? frame?.site ?? (call && this.siteOf(call));
  }
}
