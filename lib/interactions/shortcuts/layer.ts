import { addFor, callBack, optionSetOf, type Listener, type Methods } from '../../core/adding.js';
import { WeakRef } from '../../core/support/builtins.js';
import { globalOf } from '../../core/support/globals.js';
import { isNode } from '../../core/support/nodes.js';
import { group } from '../../options/group.js';
import { needsTracking, trackHeld, type KeyTracker } from '../../options/keys/index.js';
import type { ShortcutsOptions } from '../types.js';
import type { Binding } from './bindings.js';
import { endIfUnloaded, endWithDocument } from './frame-unload.js';
import { isInClosedDialog } from './modals.js';

const OPTION_SET = /* @__PURE__ */ optionSetOf([group]);

export interface LayerSettings extends Pick<ShortcutsOptions, 'signal' | 'group'> {
  target: EventTarget;
  modal: boolean;
  sequenceTimeout: number;
}

/** The layers of a target share their native listeners, so the browser does not get each layer's own. */
const NOT_ATTACHED: Methods = { addEventListener() {}, removeEventListener() {} };

/**
 * The bindings of one call of `shortcuts`. Its listener stands for it in lists, scopes, groups and recordings.
 * Version 1.1 reads the public members, so they keep their names.
 */
export class Layer {
  readonly bindings: Binding[];
  readonly settings: LayerSettings;
  /** Undefined if the signal had aborted already. */
  readonly listener: Listener | undefined;
  /** Higher for a newer layer. */
  readonly rank: number;
  /** Only if it has a chord that a `keydown` cannot decide alone. */
  readonly tracker: KeyTracker | undefined;
  /** The task that opened it, where that can matter. The keyboard sets it, on the layers of version 1.1 too. */
  task: number | undefined;
  readonly #openingEvent: WeakRef<Event> | undefined;
  /** The binding that the listener is about to run. */
  #due: Binding | undefined;

  constructor(bindings: Binding[], settings: LayerSettings, stack: string | undefined) {
    const { target, signal, group } = settings;
    const view = globalOf(target);
    // A property's name survives minifying, and is what lists and the panel show.
    const { shortcuts } = { shortcuts: (event: Event) => this.#runDue(event as KeyboardEvent) };
    this.bindings = bindings;
    this.settings = settings;
    this.listener = addFor({
      target,
      type: 'keydown',
      callback: shortcuts,
      options: { signal, group },
      optionSet: OPTION_SET,
      stack,
      methods: NOT_ATTACHED,
    });
    if (this.listener) endWithDocument(this.listener);
    this.rank = this.listener?.serial ?? 0;
    const needsTracker = bindings.some(({ entry }) => entry.flat().some(needsTracking));
    this.tracker = this.listener && needsTracker ? trackHeld(view, this.listener) : undefined;
    this.#openingEvent = view.event?.type === 'keydown' ? new WeakRef(view.event) : undefined;
  }

  get isActive(): boolean {
    if (this.listener) endIfUnloaded(this.listener);
    return this.listener?.live === true && !this.listener.paused;
  }

  /** A dialog that has closed or left the page without closing its layer must not take all shortcuts with it. */
  get hidesOlder(): boolean {
    const { modal, target } = this.settings;
    return modal && this.isActive && (!isNode(target) || (target.isConnected && !isInClosedDialog(target)));
  }

  /** For a layer that a capturing listener has opened, before the press had come as far as any layer's target. */
  wasOpenedBy(event: Event): boolean {
    return this.#openingEvent?.deref() === event;
  }

  /** Runs a binding, and returns whether it has taken the press. */
  run(binding: Binding, event: Event): boolean {
    this.#due = binding;
    // By way of the listener's handler, so that a recording times it.
    callBack((this.listener as Listener).handler, this.settings.target, [event]);
    return !binding.hasPassed;
  }

  /** A binding that throws has taken the press too. */
  #runDue(event: KeyboardEvent): void {
    const binding = this.#due;
    this.#due = undefined;
    if (!binding) return;
    binding.hasPassed = false;
    try {
      binding.hasPassed = binding.run.call(this.settings.target, event) === false;
    } finally {
      if (!binding.hasPassed) event.preventDefault();
    }
  }
}
