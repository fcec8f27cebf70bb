// One renderer's heap, through the DevTools protocol.
import type { DevToolsSession } from '../page.js';
import { REMOTE, type Remote } from '../protocol.js';
import { Buffers } from './buffers.js';
import type { Heap } from './heap.js';
import type { ContainerWatch } from './in-page.js';
import { SnapshotReader } from './read-snapshot.js';

/** Reading a snapshot takes up to some eight times the heap's size. */
const MOST_HEAP_BYTES = 300e6;

const OBJECT_GROUP = 'eventador';

/** The protocol sends this to the page as text. In a world of Playwright's own there is no script, and so no watch. */
function startWatch(this: object, property: string): ContainerWatch | undefined {
  return (globalThis as unknown as Record<string, Remote>)[property]?.watchContainer(this);
}

export type RemoteWatch = <Name extends keyof ContainerWatch>(
  method: Name,
) => Promise<ReturnType<ContainerWatch[Name]>>;

export class LiveHeap {
  readonly #session: DevToolsSession;
  readonly #buffers = new Buffers();
  readonly #watches: RemoteWatch[] = [];
  #urls: Promise<Map<number, string>> | undefined;

  constructor(session: DevToolsSession) {
    this.#session = session;
  }

  /** It takes the place of the heap that was given before. */
  async snapshot(): Promise<Heap> {
    const { usedSize } = await this.#session.send('Runtime.getHeapUsage');
    if (usedSize > MOST_HEAP_BYTES) {
      throw new Error(
        `Eventador: the page's heap is ${Math.round(usedSize / 1e6)} MB, and the kind 'held' reads up to ` +
          `${MOST_HEAP_BYTES / 1e6} MB. Check with less data in the page, or leave 'held' out of kinds.`,
      );
    }
    const reader = new SnapshotReader(this.#buffers);
    const onChunk = ({ chunk }: { chunk: string }): void => reader.write(chunk);
    this.#session.on('HeapProfiler.addHeapSnapshotChunk', onChunk);
    try {
      await this.#session.send('HeapProfiler.takeHeapSnapshot');
    } finally {
      this.#session.off('HeapProfiler.addHeapSnapshotChunk', onChunk);
    }
    return reader.finish();
  }

  /** Gives undefined for an object that has gone, or is not the page's. */
  async watch(id: number): Promise<RemoteWatch | undefined> {
    const found = await this.#session
      .send('HeapProfiler.getObjectByHeapObjectId', { objectId: `${id}`, objectGroup: OBJECT_GROUP })
      .catch((error: unknown) => {
        if (!/Object is not available/.test(String(error))) throw error;
      });
    if (!found?.result.objectId) return undefined;
    const { objectId } = await this.#call(found.result.objectId, `${startWatch}`, [REMOTE], false);
    if (!objectId) return undefined;
    const watch: RemoteWatch = async (method) =>
      (await this.#call(objectId, 'function (method) { return this[method](); }', [method], true))
        .value as never;
    this.#watches.push(watch);
    return watch;
  }

  async #call(
    objectId: string,
    functionDeclaration: string,
    values: string[],
    returnByValue: boolean,
  ): Promise<{ objectId?: string; value?: unknown }> {
    const { result, exceptionDetails } = await this.#session.send('Runtime.callFunctionOn', {
      ...{ objectId, functionDeclaration, returnByValue, objectGroup: OBJECT_GROUP },
      arguments: values.map((value) => ({ value })),
    });
    if (exceptionDetails) throw new Error(`Eventador: a container could not be read: ${result.description}`);
    return result;
  }

  /** The URL of each script, by its id. */
  scriptUrls(): Promise<Map<number, string>> {
    return (this.#urls ??= this.#listScripts());
  }

  async #listScripts(): Promise<Map<number, string>> {
    const urls = new Map<number, string>();
    const onScript = ({ scriptId, url }: { scriptId: string; url: string }): void =>
      void urls.set(Number(scriptId), url);
    this.#session.on('Debugger.scriptParsed', onScript);
    try {
      // Enabling lists the scripts that there are. Both are sent at once, so that no `debugger` statement comes between.
      await Promise.all([this.#session.send('Debugger.enable'), this.#session.send('Debugger.disable')]);
    } finally {
      this.#session.off('Debugger.scriptParsed', onScript);
    }
    return urls;
  }

  /** Leaves the page as it was. It may have gone, and then the error that says so has come already. */
  async release(): Promise<void> {
    const ignore = (): void => {};
    await Promise.all(this.#watches.splice(0).map((watch) => watch('untrap').catch(ignore)));
    await this.#session.send('Runtime.releaseObjectGroup', { objectGroup: OBJECT_GROUP }).catch(ignore);
    await this.#session.send('HeapProfiler.disable').catch(ignore);
  }
}
