// One pointer's position, velocity and acceleration, from the times at which its events happened.
import { Math } from '../../core/support/builtins.js';
import { finite, sampleOf, type Sample } from './read-event.js';
import type { Position, SinglePointerState } from './types.js';

/** After this many ms in one place, a pointer has no velocity. */
const REST = 100;

/** Over fewer ms than this, the whole pixels and coarse timestamps of a fast mouse would be mostly noise. */
const BASELINE = 8;

const STILL = { vx: 0, vy: 0, ax: 0, ay: 0 };

type Rates = typeof STILL;

/** A sample, and how the pointer was moving then. */
type TrailPoint = Sample & Rates;

function ratesBetween(from: TrailPoint, to: Sample): Rates {
  const perSecond = (change: number): number => finite((change * 1000) / (to.time - from.time));
  const vx = perSecond(to.x - from.x);
  const vy = perSecond(to.y - from.y);
  return { vx, vy, ax: perSecond(vx - from.vx), ay: perSecond(vy - from.vy) };
}

/** The points before a time, from the latest that is a whole baseline old. */
function trailBefore(time: number, trail: TrailPoint[]): TrailPoint[] {
  const earlier = trail.filter((point) => point.time < time);
  const oldEnough = earlier.filter((point) => time - point.time >= BASELINE);
  return earlier.slice(Math.max(oldEnough.length - 1, 0));
}

export class Motion {
  private position: Position = { x: 0, y: 0 };
  /** Oldest first, each at a time of its own, and no further back than the baseline needs. */
  private trail: TrailPoint[] = [];
  /** When the position last changed, on the events' clock. */
  private movedAt = -Infinity;
  /** When it will have rested, on the page's clock. Another frame's or a hand-made event has another clock. */
  private restsAt = -Infinity;

  /** Puts the pointer somewhere, at rest. */
  place({ x, y }: Position): void {
    this.position = { x, y };
    this.trail = [];
    this.movedAt = -Infinity;
    this.restsAt = -Infinity;
  }

  follow(event: PointerEvent, now: number): void {
    const sample = sampleOf(event, this.position);
    if (event.type === 'pointermove') {
      this.addCoalesced(event);
      this.add(sample);
    } else if (event.type === 'pointerdown' || this.hasRestedBy(sample.time)) {
      // When the pointer got here is unknown, and a finger slips a little as it lifts. Neither is a flick.
      this.place(sample);
      this.add(sample);
    } else if (this.isElsewhere(sample)) {
      this.add(sample);
    }
    const restedFor = Math.max(sample.time - this.movedAt, 0);
    this.restsAt = now + REST - restedFor;
  }

  read(now: number): Omit<SinglePointerState, 'isDown' | 'isInside'> {
    const isMoving = now < this.restsAt;
    const { vx, vy, ax, ay } = isMoving ? (this.trail.at(-1) ?? STILL) : STILL;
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

  private addCoalesced(move: PointerEvent): void {
    for (const earlier of move.getCoalescedEvents?.() ?? []) {
      // The `pointerenter` or `pointerleave` before this move may have told a later position already.
      if (earlier.timeStamp >= this.lastTime()) this.add(sampleOf(earlier, this.position));
    }
  }

  private ratesAt(sample: Sample, from: TrailPoint | undefined): Rates {
    if (!from) return STILL;
    const start = this.hasRestedBy(sample.time) ? { ...from, ...STILL } : from;
    return ratesBetween(start, sample);
  }

  private add(sample: Sample): void {
    const { x, y, time } = sample;
    if (time < this.lastTime()) this.place(sample);
    const trail = trailBefore(time, this.trail);
    this.trail = [...trail, { ...sample, ...this.ratesAt(sample, trail.at(0)) }];
    if (this.isElsewhere(sample)) this.movedAt = time;
    this.position = { x, y };
  }
}
