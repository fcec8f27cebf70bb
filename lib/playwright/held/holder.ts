// The way to an object, in a line that a person can read. It has the names of the code, and none of the page's data.
import type { Growth } from './growth.js';
import type { Heap } from './heap.js';
import { isWeakEntry } from './reach.js';

const ANY_KEY = '[…]';
const MOST_STEPS = 7;

/** A way from the window by properties alone is preferred to a shorter one through closures, up to this length. */
const LONGEST_PUBLIC_WAY = 5;

/** Where a way starts, and the properties from there. */
interface Description {
  start: string;
  steps: string[];
  isInClosure: boolean;
}

/** A key with digits or punctuation in it is likelier to be data than a name. A minifier's names are short. */
const isName = (key: string): boolean => /^#?([a-z_$]{1,40}|[a-z_$][\w$]{0,2})$/i.test(key);

function stepFor(key: string): string {
  // A getter, or a member that the browser keeps for itself.
  if (/^(get|set) |^<symbol /.test(key))
    return /^<symbol [\w .-]+>$/.test(key) ? `[${key.slice('<symbol '.length, -1)}]` : '';
  return isName(key) ? `.${key}` : ANY_KEY;
}

export const withArticle = (noun: string): string => `${/^<?[aeio]/i.test(noun) ? 'an' : 'a'} ${noun}`;

/** A DOM node's name in a snapshot has its attributes. */
export function classOf(heap: Heap, node: number): string {
  const name = heap.nameOf(node).replace(/^Detached /, '');
  if (heap.typeOf(node) === 'closure') return 'function';
  if (heap.typeOf(node).endsWith('string')) return 'string';
  // A minifier's name for a class says nothing.
  if (name.length <= 2) return 'Object';
  return name.startsWith('<') ? `${/^<[\w-]*/.exec(name)?.[0]}>` : (/^[\w$]+/.exec(name)?.[0] ?? 'Object');
}

function textOf({ start, steps }: Description): string {
  const named = steps.filter((step) => step !== '');
  const shown =
    named.length > MOST_STEPS ? [...named.slice(0, 2), '…', ...named.slice(3 - MOST_STEPS)] : named;
  return (shown.length > 0 && start.includes(' ') ? `(${start})` : start) + shown.join('');
}

const startingAt = (start: string, isInClosure = false): Description => ({ start, steps: [], isInClosure });

/** The start of a new description, where a node is one that a person would look at first. */
function landmarkAt(growth: Growth, node: number, sofar: Description): Description | undefined {
  const { heap } = growth;
  const name = heap.nameOf(node);
  if (growth.graph.marks.windows.includes(node)) return startingAt('window');
  if (heap.isJsObject(node) && heap.placeOf(node)) return undefined;
  if (/^Window\b/.test(name)) return startingAt('window');
  if (name === 'HTMLDocument') return startingAt('document');
  if (name === 'EventListener') return startingAt(`a listener on ${textOf(sofar)}`);
  if (name.endsWith('Observer')) return startingAt(withArticle(name));
  if (name === 'DOMTimer') return startingAt('a timer');
  if (name.endsWith('SourceTextModule')) return startingAt("a module's export");
  return undefined;
}

function extend(growth: Growth, sofar: Description, from: number, edge: number): Description {
  const { heap } = growth;
  const [type, name, to] = [heap.edgeType(edge), heap.edgeName(edge), heap.target(edge)];
  const then = (step: string): Description => ({ ...sofar, steps: [...sofar.steps, step] });
  if (type === 'context') return startingAt(name, true);
  if (type === 'property') return then(stepFor(name));
  if (isWeakEntry(heap, edge)) return startingAt(`a WeakMap's value for ${textOf(sofar)}`, sofar.isInClosure);
  if (name === 'bound_this') return startingAt(withArticle(classOf(heap, to)), true);
  if (heap.isJsObject(from) && (type === 'element' || name === 'table' || name === 'elements'))
    return then(ANY_KEY);
  return sofar;
}

/** The edges from a window to a node, by properties alone. */
function publicWayTo({ heap, graph }: Growth, goal: number): { start: number; edges: number[] } | undefined {
  const steps = new Map<number, { from: number; edge: number } | undefined>(
    graph.marks.windows.map((view) => [view, undefined]),
  );
  let level = graph.marks.windows;
  for (let depth = 0; depth < LONGEST_PUBLIC_WAY && !steps.has(goal); depth++) {
    const next: number[] = [];
    for (const from of level) {
      for (const edge of heap.edgesOf(from)) {
        const to = heap.target(edge);
        const isPublic =
          heap.edgeType(edge) === 'property' &&
          isName(heap.edgeName(edge)) &&
          heap.edgeName(edge) !== '__proto__';
        if (!isPublic || steps.has(to) || !graph.holds(edge)) continue;
        steps.set(to, { from, edge });
        next.push(to);
      }
    }
    level = next;
  }
  if (!steps.has(goal)) return undefined;
  const edges: number[] = [];
  let start = goal;
  for (let step = steps.get(goal); step; step = steps.get(start)) {
    edges.unshift(step.edge);
    start = step.from;
  }
  return { start, edges };
}

/** Such as `window.Chart.instances`, or `store.listeners (a Set in a closure)`. Undefined where no way is known. */
export function describeWayTo(growth: Growth, node: number): string | undefined {
  const { heap, reach, graph } = growth;
  if (!reach.has(node)) return undefined;
  const [first = node, ...rest] = reach.wayTo(node);
  const { start, edges } = publicWayTo(growth, node) ?? {
    start: first,
    edges: rest.map((one) => reach.edgeTo(one)),
  };
  const origin = startingAt(
    graph.marks.roots.includes(start) ? "a listener's or a loop's callback" : 'the browser',
  );
  let description = landmarkAt(growth, start, origin) ?? origin;
  let from = start;
  for (const edge of edges) {
    const to = heap.target(edge);
    const landmark = to === node ? undefined : landmarkAt(growth, to, description);
    description = landmark ?? extend(growth, description, from, edge);
    from = to;
  }
  const isBrowsersOwnWay =
    /^(window|document)$/.test(textOf(description)) && !graph.marks.windows.includes(node);
  if (isBrowsersOwnWay) return 'the browser';
  return (
    textOf(description) +
    (description.isInClosure ? ` (${withArticle(classOf(heap, node))} in a closure)` : '')
  );
}
