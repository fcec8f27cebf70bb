// Loads a script's source map, and looks places up in it: https://tc39.es/ecma426/
import {
  decodedMappings,
  FlattenMap,
  traceSegment,
  type SectionedSourceMapInput,
  type TraceMap,
} from '@jridgewell/trace-mapping';
import { JSON, Map } from '../../core/support/builtins.js';
import { isString } from '../../core/support/values.js';
import { Failure } from './failure.js';
import { IdleCache } from './idle-cache.js';
import { mapLinkOf } from './map-link.js';
import { INVALID, read, resolve, urlOf } from './read.js';
import { Script } from './script.js';
import type { Position } from './site.js';

/** One of the files that a script was made from. */
export interface Source {
  /** As the map has it. */
  written: string;
  url: string;
  isIgnored: boolean;
  /** Its text, if the map holds that. */
  content: Script | undefined;
}

/** A place in a source. */
export interface Mapping extends Position {
  /** Undefined where the map leaves the source unnamed. */
  source: Source | undefined;
  name: string | undefined;
  /** Whether it is for the very column that was asked for, and not for one before. */
  isExact: boolean;
}

interface MapFields {
  sources?: unknown[];
  sections?: { map: MapFields }[];
}

/** Stands for a source of `null`, which trace-mapping would take for the map's folder. */
const UNNAMED = '\0';

/** Tools write paths where the standard asks for URLs. */
function asUrl(source: unknown): string {
  if (!isString(source) || !source) return UNNAMED;
  if (source.includes('://')) return source;
  return source
    .replaceAll('\\', '/')
    .replaceAll('#', '%23')
    .replace(/^[a-z]:\//i, 'file:///$&');
}

function withUrls(fields: MapFields): MapFields {
  fields.sources &&= fields.sources.map(asUrl);
  for (const { map } of fields.sections ?? []) withUrls(map);
  return fields;
}

export class SourceMap {
  readonly #map: TraceMap;
  readonly #sources = new Map<number, Source | undefined>();

  /** Throws if the text is no source map. */
  constructor(text: string, url: string) {
    // A server may guard JSON with a first line of `)]}'`.
    const fields = JSON.parse(text.replace(/^\uFEFF?(\)\]\}'.*)?/, '')) as MapFields;
    this.#map = FlattenMap(withUrls(fields) as SectionedSourceMapInput, url);
    decodedMappings(this.#map);
  }

  get sources(): Source[] {
    return this.#map.sources.flatMap((_, index) => this.#source(index) ?? []);
  }

  #source(index: number): Source | undefined {
    if (!this.#sources.has(index)) {
      const { sources, resolvedSources, sourcesContent, ignoreList } = this.#map;
      const [written, url, text] = [sources[index], resolvedSources[index], sourcesContent?.[index]];
      if (!written || !url || url.endsWith(UNNAMED)) return undefined;
      const content = isString(text) ? new Script(url, text) : undefined;
      this.#sources.set(index, { written, url, isIgnored: !!ignoreList?.includes?.(index), content });
    }
    return this.#sources.get(index);
  }

  /** What a place in the script was made from. Undefined for code that the tool has added. */
  at({ line, column }: Position): Mapping | undefined {
    // A map counts from 0.
    const segment = line > 0 ? traceSegment(this.#map, line - 1, column - 1) : null;
    if (!segment || segment.length === 1) return undefined;
    const name = segment.length === 5 ? this.#map.names[segment[4]] : undefined;
    return {
      source: this.#source(segment[1]),
      line: segment[2] + 1,
      column: segment[3] + 1,
      name: isString(name) ? name : undefined,
      isExact: segment[0] === column - 1,
    };
  }
}

async function load(script: Script): Promise<SourceMap | Failure | undefined> {
  const link = script.mapUrl ?? mapLinkOf(script);
  if (!link) return undefined;
  const url = resolve(link, script.url);
  const found = url ? await read(url) : new Failure('has no valid URL');
  if (found instanceof Failure) return found;
  try {
    return new SourceMap(found.text, found.url || urlOf(script.url));
  } catch {
    return INVALID;
  }
}

const maps = new IdleCache<Script, SourceMap | Failure | undefined>();

/** Undefined for a script that links none. */
export const mapOf = (script: Script): Promise<SourceMap | Failure | undefined> =>
  maps.get(script, () => load(script));
