// Asks Node's own inspector where a function is. Only it has the text that a test runner has compiled.
import { Map, Math, Reflect } from '../../core/support/builtins.js';
import { IdleCache } from './idle-cache.js';
import { nodeGlobal, nodeModule, type InspectorSession } from './platform.js';
import { Script } from './script.js';
import type { Position } from './site.js';

/** The parts that are used here of https://chromedevtools.github.io/devtools-protocol/v8/. They count from 0. */
interface Protocol {
  'Runtime.evaluate': { result: { objectId: string } };
  'Runtime.getProperties': { internalProperties?: { name: string; value: { value: FunctionLocation } }[] };
  'Debugger.enable': unknown;
  'Debugger.getScriptSource': { scriptSource: string };
}

interface FunctionLocation {
  scriptId: string;
  lineNumber: number;
  columnNumber: number;
}

interface ParsedScript {
  scriptId: string;
  url: string;
  startLine: number;
  startColumn: number;
}

/** The inspector reaches a value only through a global, which is there for the length of one call. */
const GLOBAL_NAME = '__eventadorLocate';

function ask<Method extends keyof Protocol>(
  session: InspectorSession,
  method: Method,
  params = {},
): Protocol[Method] {
  let answer: unknown;
  session.post(method, params, (_, result) => (answer = result));
  return answer as Protocol[Method];
}

function inSession<Result>(work: (session: InspectorSession) => Result): Result | undefined {
  let session: InspectorSession | undefined;
  try {
    const inspector = nodeModule('inspector');
    session = inspector && new inspector.Session();
    session?.connect();
    return session && work(session);
  } catch {
    // Node may have been built or started without its inspector.
    return undefined;
  } finally {
    session?.disconnect();
  }
}

function locationOf(session: InspectorSession, fn: object): FunctionLocation | undefined {
  const global = nodeGlobal() ?? {};
  Reflect.set(global, GLOBAL_NAME, fn);
  const evaluated = ask(session, 'Runtime.evaluate', { expression: GLOBAL_NAME });
  Reflect.deleteProperty(global, GLOBAL_NAME);
  const { objectId } = evaluated.result;
  const { internalProperties } = ask(session, 'Runtime.getProperties', { objectId, ownProperties: true });
  return internalProperties?.find(({ name }) => name === '[[FunctionLocation]]')?.value.value;
}

function compiledScript(session: InspectorSession, scriptId: string): Script | undefined {
  const parsed = new Map<string, ParsedScript>();
  session.on('Debugger.scriptParsed', ({ params }) =>
    parsed.set((params as ParsedScript).scriptId, params as ParsedScript),
  );
  ask(session, 'Debugger.enable');
  const { url, startLine = 0, startColumn = 0 } = parsed.get(scriptId) ?? {};
  if (!url) return undefined;
  const { scriptSource } = ask(session, 'Debugger.getScriptSource', { scriptId });
  // A runner wraps the code, and gives offsets by which places leave the wrapper out.
  const padding = '\n'.repeat(Math.max(0, startLine)) + ' '.repeat(Math.max(0, startColumn));
  return new Script(url, padding + scriptSource.slice(Math.max(0, -startColumn)));
}

const scripts = new IdleCache<string, Script | undefined>();

/** The script of a function, and the place of its parameters there. */
export async function findInNode(fn: object): Promise<{ script: Script; place: Position } | undefined> {
  const location = inSession((session) => locationOf(session, fn));
  if (!location) return undefined;
  const { scriptId, lineNumber, columnNumber } = location;
  const script = await scripts.get(scriptId, async () =>
    inSession((session) => compiledScript(session, scriptId)),
  );
  return script && { script, place: { line: lineNumber + 1, column: columnNumber + 1 } };
}
