import { Set } from '../../core/support/builtins.js';
import { clockTime } from '../../core/support/clock.js';
import { runReported } from '../../core/support/report.js';
import { isOrdinary, type InputState } from '../../options/keys/index.js';
import { Vigil } from '../vigil.js';
import { warnOfRivals, type Binding } from './bindings.js';
import type { Claim, Ending, Step } from './steps.js';

/** One `keydown`, read once for all layers. */
export interface Stroke {
  event: KeyboardEvent;
  input: InputState;
  /** The start of the tree of each target that it passes. */
  starts: Step[];
  /** Whether it is for this claim, by where it was made and by the layers as they are now. */
  reaches(claim: Claim): boolean;
}

/** The start of a sequence has been pressed. */
interface Pause {
  stroke: Stroke;
  since: number;
  /** How far the presses have come, the furthest first. */
  steps: Step[];
  /** The shorter bindings, of which one runs if the sequence goes no further. */
  waiting: Ending[];
  /** Whether the press was cancelled, as its auto-repeats then are. */
  isCancelled: boolean;
}

/** A modifier or a lock may be on the way to the next step. */
const interrupts = ({ press }: InputState): boolean => isOrdinary(press.key) && !press.key.endsWith('lock');

function advance(steps: Step[], { input, reaches }: Stroke): Step[] {
  const isClaimed = ({ endings, onward }: Step): boolean => endings.some(reaches) || onward.some(reaches);
  const advanced = [];
  for (const step of steps) advanced.push(...step.next(input).filter(isClaimed));
  return advanced;
}

/** The newest layer's first. */
function endingsAt(steps: Step[], { reaches }: Stroke): Ending[] {
  const endings = [];
  for (const step of steps) endings.push(...step.endings.filter(reaches));
  if (steps.length < 2) return endings;
  const [winner, runnerUp] = endings.sort((one, other) => other.layer.rank - one.layer.rank);
  // Only a press shows that "?" and "Shift+/" are one on this keyboard.
  if (winner && winner.layer === runnerUp?.layer) warnOfRivals(winner.binding, runnerUp.binding);
  return endings;
}

function longestTimeout(steps: Step[], { reaches }: Stroke): number {
  let longest = 0;
  for (const { onward } of steps) {
    for (const claim of onward) {
      const { sequenceTimeout } = claim.layer.settings;
      if (sequenceTimeout > longest && reaches(claim)) longest = sequenceTimeout;
    }
  }
  return longest;
}

/** Offers the press to each binding once, until one takes it. One that passes it on may have closed a layer. */
function offer(endings: Ending[], { event, reaches }: Stroke): void {
  const asked = new Set<Binding>();
  for (const ending of endings) {
    const { layer, binding } = ending;
    if (asked.has(binding) || !reaches(ending)) continue;
    asked.add(binding);
    if (event.repeat && !binding.repeat) {
      // Skipped but still cancelled, or holding Control+S would bring up the browser's own dialog.
      if (!binding.hasPassed) return event.preventDefault();
    } else if (layer.run(binding, event)) return;
  }
}

/** Each layer has its own limit on the pause before this press. */
const afterPause = (pause: number, stroke: Stroke): Stroke => ({
  ...stroke,
  reaches: (claim) => pause <= claim.layer.settings.sequenceTimeout && stroke.reaches(claim),
});

/** Decides what each press does, and follows the one sequence that may be under way on the page. */
export class SequenceRunner {
  readonly #vigil = new Vigil();
  #pause: Pause | undefined;

  press(stroke: Stroke): void {
    if (stroke.event.repeat) this.#repeat(stroke);
    else if (this.#pause) this.#resume(this.#pause, stroke);
    else this.#take(advance(stroke.starts, stroke), stroke);
  }

  /** Lets go of what belonged to layers that have been closed. */
  tidy(): void {
    const pause = this.#pause;
    if (!pause) return;
    pause.waiting = pause.waiting.filter(({ layer }) => layer.listener?.live);
    if (pause.waiting.length === 0 && pause.steps.every(({ onward }) => onward.length === 0)) this.#drop();
  }

  /** A key that is kept down takes no further step. */
  #repeat(stroke: Stroke): void {
    if (!this.#pause) offer(endingsAt(advance(stroke.starts, stroke), stroke), stroke);
    else if (this.#pause.isCancelled) stroke.event.preventDefault();
  }

  #resume({ steps, since }: Pause, stroke: Stroke): void {
    const timely = afterPause(clockTime() - since, stroke);
    const continued = advance(steps, timely);
    if (continued.length > 0) return this.#take([...continued, ...advance(stroke.starts, stroke)], timely);
    if (!interrupts(stroke.input)) return;
    runReported(() => this.#giveUp());
    this.#take(advance(stroke.starts, stroke), stroke);
  }

  /**
   * The press belongs to the steps that have come furthest, which are first. The others are kept only while
   * nothing is complete: after "a a a", the sequence "a a b" is still under way.
   */
  #take(steps: Step[], stroke: Stroke): void {
    this.#drop();
    if (steps.length === 0) return;
    const furthest = steps.filter(({ depth }) => depth === steps[0]?.depth);
    const endings = endingsAt(furthest, stroke);
    const goingOn = (endings.length > 0 ? furthest : steps).filter(({ onward }) =>
      onward.some(stroke.reaches),
    );
    if (goingOn.length === 0) return offer(endings, stroke);

    // The browser must not act on Control+K while Control+K Control+U is under way. A plain letter may be typing.
    const isCancelled = endings.length > 0 || goingOn.some(({ isCommand }) => isCommand);
    if (isCancelled) stroke.event.preventDefault();
    this.#pause = { stroke, since: clockTime(), steps: goingOn, waiting: endings, isCancelled };
    this.#vigil.after(longestTimeout(goingOn, stroke), () => this.#giveUp());
  }

  /** Ends the sequence, and runs nothing. */
  #drop(): void {
    this.#pause = undefined;
    this.#vigil.stop();
  }

  #giveUp(): void {
    const pause = this.#pause;
    this.#drop();
    if (pause) offer(pause.waiting, pause.stroke);
  }
}
