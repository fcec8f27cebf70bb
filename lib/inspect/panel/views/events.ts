// The Events view: what happened to the events of a stretch of time.
import { homeGlobal } from '../../../core/support/globals.js';
import { pageState } from '../../../core/watching.js';
import { Recorder } from '../../events/record/recorder.js';
import { toRecordedEvent } from '../../events/record/report.js';
import { Promise } from '../../source/platform.js';
import { button, html, setText } from '../dom.js';
import { hasAll, type Words } from '../filter.js';
import { eventsLevel } from './event-items.js';
import { NO_MATCH } from './parts.js';
import { isEventful, longestIn, summaryOf, toEventRow, textOf, type EventRow } from './event-rows.js';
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

export class EventsView implements View {
  readonly name = 'Events';
  readonly #switch = button('Record', () => (this.#recorder ? void this.#stop() : this.#start()), {
    class: 'primary',
  });
  readonly #status = html('span', { class: 'status', role: 'status' });
  readonly toolbar = html('div', { class: 'toolbar' }, this.#switch, this.#status);
  #stage: keyof typeof WHEN_EMPTY = 'unused';
  #recorder: Recorder | undefined;
  #events: EventRow[] = [];
  #longest = 0;
  readonly #services: Services;

  constructor(services: Services) {
    this.#services = services;
  }

  show(words: Words): Shown {
    const events =
      words.length === 0 ? this.#events : this.#events.filter((event) => hasAll(textOf(event), words));
    return {
      level: eventsLevel(events, this.#longest),
      whenEmpty: this.#events.length === 0 ? WHEN_EMPTY[this.#stage] : NO_MATCH,
      hint: pageState().trace === 'calls' ? '' : TIMING_HINT,
    };
  }

  close(): void {
    this.#recorder?.stop();
  }

  #start(): void {
    // A second press while the last recording is being read is a mistake.
    if (this.#stage === 'reading') return;
    this.#recorder = new Recorder({
      types: undefined,
      covers: (path) => !path.includes(this.#services.host),
      keeps: isEventful,
    });
    // An `onclick` may swallow a click on a page where nothing listens for one.
    this.#recorder.listenAt(homeGlobal(), 'click');
    this.#events = [];
    this.#enter('recording', 'Recording…');
  }

  async #stop(): Promise<void> {
    const drafts = this.#recorder?.stop() ?? [];
    this.#recorder = undefined;
    this.#enter('reading', '');
    this.#events = await Promise.all(
      drafts.map(async (draft, index) => toEventRow(await toRecordedEvent(draft), draft, index)),
    );
    this.#longest = longestIn(this.#events);
    this.#enter('stopped', summaryOf(this.#events));
  }

  #enter(stage: keyof typeof WHEN_EMPTY, status: string): void {
    this.#stage = stage;
    setText(this.#switch, stage === 'recording' ? 'Stop' : 'Record');
    this.#switch.classList.toggle('recording', stage === 'recording');
    setText(this.#status, status);
    this.#services.startOver();
  }
}
