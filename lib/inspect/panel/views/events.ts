// The Events view: what happened to the events of a stretch of time.
import { homeGlobal } from '../../../core/support/globals.js';
import { pageState } from '../../../core/watching.js';
import { Recorder } from '../../events/record/recorder.js';
import { button, html, setText } from '../dom.js';
import { hasAll, type Words } from '../filter.js';
import { entersPanel } from '../isolate-events.js';
import { eventsLevel, type Scale } from './event-items.js';
import { NO_MATCH } from './parts.js';
import {
  isEventful,
  longestBarIn,
  slowestIn,
  summaryOf,
  textOf,
  toEventRows,
  type EventRow,
} from './event-rows.js';
import type { Services, Shown, View } from './view.js';

const TIMING_HINT =
  'To time every listener, put data-trace="calls" on the script tag, or call configure({ trace: \'calls\' }) first.';

const WHEN_EMPTY = {
  unused:
    'Record, use the page, and stop, to see which listeners ran, how long they took, and who cancelled what.',
  recording: 'Use the page, and then press Stop.',
  reading: 'Looking up the call sites…',
  stopped: 'No event came to a handler.',
};

/** The last recording, which outlasts the panel. It is plain data. */
export interface KeptRecording {
  events: Promise<EventRow[]> | undefined;
}

export class EventsView implements View {
  readonly name = 'Events';
  readonly #switch = button('Record', (event) => this.#toggle(event), { class: 'primary' });
  readonly #status = html('span', { class: 'status', role: 'status' });
  readonly toolbar = html('div', { class: 'toolbar' }, this.#switch, this.#status);
  readonly #services: Services;
  readonly #kept: KeptRecording;
  #stage: keyof typeof WHEN_EMPTY = 'unused';
  #recorder: Recorder | undefined;
  #events: EventRow[] = [];
  #scale: Scale = { longest: 0, slowest: undefined };

  constructor(services: Services, kept: KeptRecording) {
    this.#services = services;
    this.#kept = kept;
    if (kept.events) void this.#showWhenRead(kept.events);
  }

  get isRecording(): boolean {
    return this.#stage === 'recording';
  }

  get hasRecording(): boolean {
    return this.#stage !== 'unused';
  }

  show(words: Words): Shown {
    const events =
      words.length === 0 ? this.#events : this.#events.filter((event) => hasAll(textOf(event), words));
    return {
      level: eventsLevel(events, this.#scale),
      whenEmpty: this.#events.length === 0 ? WHEN_EMPTY[this.#stage] : NO_MATCH,
      hint: pageState().trace === 'calls' ? '' : TIMING_HINT,
    };
  }

  close(): void {
    if (this.#recorder) this.#stop(this.#recorder);
  }

  #toggle({ detail }: MouseEvent): void {
    // The second half of a double click on Stop would drop the recording.
    if (detail > 1 || this.#stage === 'reading') return;
    if (this.#recorder) this.#stop(this.#recorder);
    else this.#start();
    this.#services.startOver();
  }

  #start(): void {
    const { host } = this.#services;
    this.#recorder = new Recorder({
      types: undefined,
      covers: (path, event) => !path.includes(host) && !entersPanel(event, host),
      keeps: isEventful,
    });
    // An `onclick` may swallow a click on a page where nothing listens for one.
    this.#recorder.listenAt(homeGlobal(), 'click');
    this.#events = [];
    this.#enter('recording', 'Recording…');
  }

  #stop(recorder: Recorder): void {
    this.#recorder = undefined;
    this.#kept.events = recorder.stop().then(toEventRows);
    void this.#showWhenRead(this.#kept.events);
  }

  async #showWhenRead(events: Promise<EventRow[]>): Promise<void> {
    this.#enter('reading', '');
    this.#events = await events;
    this.#scale = { longest: longestBarIn(this.#events), slowest: slowestIn(this.#events) };
    this.#enter('stopped', summaryOf(this.#events));
    this.#services.startOver();
  }

  #enter(stage: keyof typeof WHEN_EMPTY, status: string): void {
    this.#stage = stage;
    setText(this.#switch, stage === 'recording' ? 'Stop' : 'Record');
    this.#switch.classList.toggle('recording', stage === 'recording');
    setText(this.#status, status);
  }
}
