import { Math, Set } from '../../core/support/builtins.js';
import { clockTime } from '../../core/support/clock.js';
import { runReported } from '../../core/support/report.js';
import { isOrdinary, type InputState } from '../../options/keys/index.js';
import { TemporaryListeners } from '../temporary-listeners.js';
import { warnOfConflict, type Binding } from './bindings.js';
import type { BindingCandidate, Candidate, ChordNode } from './chord-tree.js';

/** One `keydown`, read once for all layers. */
export interface KeyPress {
  event: KeyboardEvent;
  input: InputState;
  /** The chord tree of each target that it passes. */
  trees: ChordNode[];
  /** Whether it is for this candidate, by where it was made and by the layers as they are now. */
  reaches(candidate: Candidate): boolean;
  /** Finds the top modal layer anew, for when a binding has run or time has passed. */
  refresh(): void;
}

/** The start of a sequence has been pressed. */
interface PendingSequence {
  keyPress: KeyPress;
  since: number;
  /** How far the presses have come, the furthest first. */
  nodes: ChordNode[];
  /** The shorter bindings, of which one runs if the sequence goes no further. */
  waiting: BindingCandidate[];
  /** Whether the press was cancelled, as its auto-repeats then are. */
  isCancelled: boolean;
}

/** A modifier or a lock may be on the way to the next step. */
const interrupts = ({ press }: InputState): boolean => isOrdinary(press.key) && !press.key.endsWith('lock');

function advance(nodes: ChordNode[], { input, reaches }: KeyPress): ChordNode[] {
  const isReached = (node: ChordNode): boolean => node.hasCandidate(reaches);
  const advanced = [];
  for (const node of nodes) advanced.push(...node.next(input).filter(isReached));
  return advanced;
}

/** The newest layer's first. */
function bindingsAt(nodes: ChordNode[], { reaches }: KeyPress): BindingCandidate[] {
  const complete = [];
  for (const node of nodes) complete.push(...node.complete(reaches));
  if (nodes.length < 2) return complete;
  const [winner, runnerUp] = complete.sort((one, other) => other.layer.rank - one.layer.rank);
  // Only a press shows that "?" and "Shift+/" are one on this keyboard.
  if (winner && winner.layer === runnerUp?.layer) warnOfConflict(winner.binding, runnerUp.binding);
  return complete;
}

function longestTimeout(nodes: ChordNode[], { reaches }: KeyPress): number {
  let longest = 0;
  for (const node of nodes) {
    for (const { layer } of node.partial(reaches))
      longest = Math.max(longest, layer.settings.sequenceTimeout);
  }
  return longest;
}

/** Offers the press to each binding once, until one takes it. One that passes it on may have closed a layer. */
function offer(complete: BindingCandidate[], { event, reaches, refresh }: KeyPress): void {
  const asked = new Set<Binding>();
  for (const candidate of complete) {
    const { layer, binding } = candidate;
    if (asked.has(binding) || !reaches(candidate)) continue;
    asked.add(binding);
    if (event.repeat && !binding.repeat) {
      // Skipped but still cancelled, or holding Control+S would bring up the browser's own dialog.
      if (!binding.hasPassed) return event.preventDefault();
    } else if (layer.run(binding, event)) return;
    refresh();
  }
}

/** Each layer has its own limit on the pause before this press. */
const afterPause = (pause: number, keyPress: KeyPress): KeyPress => ({
  ...keyPress,
  reaches: (candidate) => pause <= candidate.layer.settings.sequenceTimeout && keyPress.reaches(candidate),
});

/** Decides what each press does, and follows the one sequence that may be under way on the page. */
export class SequenceRunner {
  readonly #temporary = new TemporaryListeners();
  #pending: PendingSequence | undefined;

  press(keyPress: KeyPress): void {
    if (keyPress.event.repeat) this.#repeat(keyPress);
    else if (this.#pending) this.#resume(this.#pending, keyPress);
    else this.#take(advance(keyPress.trees, keyPress), keyPress);
  }

  /** Lets go of what belonged to layers that have been closed. */
  forgetClosedLayers(): void {
    const pending = this.#pending;
    if (!pending) return;
    pending.waiting = pending.waiting.filter(({ layer }) => layer.listener?.live);
    const mayContinue = pending.nodes.some((node) => node.hasLongerBindings);
    if (pending.waiting.length === 0 && !mayContinue) this.#drop();
  }

  /** A key that is kept down takes no further step. */
  #repeat(keyPress: KeyPress): void {
    if (!this.#pending) offer(bindingsAt(advance(keyPress.trees, keyPress), keyPress), keyPress);
    else if (this.#pending.isCancelled) keyPress.event.preventDefault();
  }

  #resume({ nodes, since }: PendingSequence, keyPress: KeyPress): void {
    const timely = afterPause(clockTime() - since, keyPress);
    const continued = advance(nodes, timely);
    if (continued.length > 0) return this.#take([...continued, ...advance(keyPress.trees, keyPress)], timely);
    if (!interrupts(keyPress.input)) return;
    runReported(() => this.#runWaiting());
    keyPress.refresh();
    this.#take(advance(keyPress.trees, keyPress), keyPress);
  }

  /**
   * The press belongs to the nodes that have come furthest, which are first. The others are kept only while
   * nothing is complete: after "a a a", the sequence "a a b" is still under way.
   */
  #take(nodes: ChordNode[], keyPress: KeyPress): void {
    this.#drop();
    if (nodes.length === 0) return;
    const furthest = nodes.filter(({ depth }) => depth === nodes[0]?.depth);
    const complete = bindingsAt(furthest, keyPress);
    const continuing = (complete.length > 0 ? furthest : nodes).filter(
      (node) => node.partial(keyPress.reaches).length > 0,
    );
    if (continuing.length === 0) return offer(complete, keyPress);

    // The browser must not act on Control+K while Control+K Control+U is under way. A plain letter may be typing.
    const isCancelled = complete.length > 0 || continuing.some(({ isCommand }) => isCommand);
    if (isCancelled) keyPress.event.preventDefault();
    this.#pending = { keyPress, since: clockTime(), nodes: continuing, waiting: complete, isCancelled };
    this.#temporary.after(longestTimeout(continuing, keyPress), () => this.#runWaiting());
  }

  /** Ends the sequence, and runs nothing. */
  #drop(): void {
    this.#pending = undefined;
    this.#temporary.stop();
  }

  #runWaiting(): void {
    const pending = this.#pending;
    this.#drop();
    if (!pending) return;
    pending.keyPress.refresh();
    offer(pending.waiting, pending.keyPress);
  }
}
