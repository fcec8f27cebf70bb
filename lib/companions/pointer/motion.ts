// One pointer's position, velocity and acceleration, from the times at which its events happened.
import { finite, sampleOf, type Sample } from './read-event.js';
import type { Position, SinglePointerState } from './types.js';

/** After this many ms in one place, a pointer has no velocity. */
const REST = 100;

/** Over fewer ms than this, the whole pixels and coarse timestamps of a fast mouse would be mostly noise. */
const BASELINE = 8;

const STILL = { vx: 0, vy: 0, ax: 0, ay: 0 };

type Rates = typeof STILL;

function ratesBetween(from: Sample & Rates, to: Sample): Rates {
  const perSecond = (change: number): number => finite((change * 1000) / (to.time - from.time));
  const vx = perSecond(to.x - from.x);
  const vy = perSecond(to.y - from.y);
  return { vx, vy, ax: perSecond(vx - from.vx), ay: perSecond(vy - from.vy) };
}

export class Motion {
  private position: Position = { x: 0, y: 0 };
  /** Oldest first, each at a time of its own, and no further back than the baseline needs. */
  private trail: (Sample & Rates)[] = [];
  /** When the position last changed, on the events' clock. */
  private movedAt = -Infinity;
  /** When it will have rested, on `performance.now()`. Another frame's or a hand-made event has another clock. */
  private restsAt = -Infinity;

  /** Puts the pointer somewhere, at rest. */
  place({ x, y }: Position): void {
    this.position = { x, y };
    this.trail = [];
    this.movedAt = this.restsAt = -Infinity;
  }

  follow(event: PointerEvent): void {
    const sample = sampleOf(event, this.position);
    if (event.type === 'pointermove') {
      for (const earlier of event.getCoalescedEvents?.() ?? []) {
        // The `pointerenter` or `pointerleave` before this move may have told a later position already.
        if (earlier.timeStamp >= this.lastTime()) this.add(sampleOf(earlier, this.position));
      }
      this.add(sample);
    } else if (event.type === 'pointerdown' || this.hasRestedBy(sample.time)) {
      // When the pointer got here is unknown, and a finger slips a little as it lifts. Neither is a flick.
      this.place(sample);
      this.add(sample);
    } else if (this.isElsewhere(sample)) this.add(sample);
    this.restsAt = performance.now() + (REST - Math.max(sample.time - this.movedAt, 0));
  }

  read(now: number): Omit<SinglePointerState, 'isDown' | 'isInside'> {
    const { vx, vy, ax, ay } = (now < this.restsAt && this.trail.at(-1)) || STILL;
    return {
      position: { ...this.position },
      velocity: { vx, vy },
      acceleration: { ax, ay },
      speed: finite(Math.hypot(vx, vy)),
    };
  }

  private lastTime(): number {
    return this.trail.at(-1)?.time ?? -Infinity;
  }

  private hasRestedBy(time: number): boolean {
    return time - this.movedAt >= REST;
  }

  private isElsewhere({ x, y }: Position): boolean {
    return x !== this.position.x || y !== this.position.y;
  }

  private add(sample: Sample): void {
    const { x, y, time } = sample;
    if (time < this.lastTime()) this.place(sample);
    const trail = this.trail.filter((point) => point.time < time);
    while (trail[1] && time - trail[1].time >= BASELINE) trail.shift();
    const [from] = trail;
    const rates = from ? ratesBetween(this.hasRestedBy(time) ? { ...from, ...STILL } : from, sample) : STILL;
    this.trail = [...trail, { ...sample, ...rates }];
    if (this.isElsewhere(sample)) this.movedAt = time;
    this.position = { x, y };
  }
}
