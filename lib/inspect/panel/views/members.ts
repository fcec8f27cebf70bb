// A listener as the Listeners view knows it. This runs for each of tens of thousands, so it asks for nothing twice.
import { Map } from '../../../core/support/builtins.js';
import type { ListenerId } from '../../../core/types/listeners.js';
import { findLive, type Callback, type Listener } from '../../../core/watching.js';
import { describeTarget } from '../../describe.js';
import { functionInfoOf, type FunctionInfo } from '../../events/functions.js';
import { dispatcherName, dispatcherOf } from '../../events/handlers/libraries.js';
import type { HandlerControl, Library, Lookup } from '../../events/handlers/model.js';
import type { Site } from '../../source/index.js';
import { stateOf, type Controlled } from '../actions.js';
import type { Sites } from '../sites.js';
import { describeSite, labelOf } from '../text.js';

/** What is shown of a member's functions. Members with the same functions share one. */
export interface Label {
  key: string;
  library: Library | undefined;
  functions: FunctionInfo[];
  /** Their names, or else the start of their text. */
  name: string;
  /** Where the first is written. */
  site: Site | undefined;
  /** What the filter looks through. */
  text: string;
}

/** A listener, or one of the handlers that share it. It keeps no element alive. */
export interface Member extends Controlled {
  key: string;
  serial: number;
  type: string;
  target: string;
  label: Label;
  /** Where it was added, unless that was the work of a library, whose line says nothing of the handler. */
  stack: string | undefined;
}

const NO_PATH: Lookup = { path: [] };

/** A minifier gives many functions one name, so the text counts too. */
const keyOf = ({ name, text }: FunctionInfo): string => `${name} ${text}`;

/** Makes the members of one look at the page. */
export class Members {
  readonly #labels = new Map<string, Label>();
  /** The listeners whose handlers can come and go without any change in the registry. */
  readonly #shared: ListenerId[] = [];

  of(listener: Listener): Member[] {
    const { library, handlers } = dispatcherOf(listener, NO_PATH) ?? {};
    if (!library || !handlers) return [this.#member(listener, [listener.shown ?? listener.callback])];
    if (!library.controlsHandlers) {
      return [
        this.#member(
          listener,
          handlers.map(({ callback }) => callback),
          library,
        ),
      ];
    }
    this.#shared.push(listener.id);
    return handlers.map(({ callback, control }) => this.#member(listener, [callback], library, control));
  }

  /** Differs whenever the handlers behind the shared listeners do. */
  get signature(): string {
    const handlers = this.#shared.flatMap((id) => {
      const listener = findLive(id);
      return (listener && dispatcherOf(listener, NO_PATH)?.handlers) ?? [];
    });
    return handlers.map(({ control }) => `${control?.key} ${control?.isPaused()}`).join();
  }

  /** Gives the labels the names and sites that are known now. */
  updateLabels(sites: Sites): void {
    for (const label of this.#labels.values()) {
      const sources = label.functions.map((info) => sites.ofFunction(info));
      const names = label.functions.map((info) => labelOf(info, sites.ofFunction(info)));
      label.name = label.library ? dispatcherName(label.library, names) : names.join();
      label.site = sources[0]?.site;
      label.text = [label.name, ...sources.map(({ site }) => site && describeSite(site))].join(' ');
    }
  }

  #member(listener: Listener, callbacks: Callback[], library?: Library, control?: HandlerControl): Member {
    const { id, type, target, serial, stack } = listener;
    return {
      id,
      state: stateOf(listener, control),
      control,
      key: control ? `${id} ${control.key}` : id,
      serial,
      type,
      target: describeTarget(target),
      label: this.#labelFor(callbacks.map(functionInfoOf), library),
      stack: library && callbacks.length > 0 ? undefined : stack,
    };
  }

  #labelFor(functions: FunctionInfo[], library: Library | undefined): Label {
    const key = (library?.via ?? '') + functions.map(keyOf).join();
    const known = this.#labels.get(key);
    if (known) return known;
    const label = { key, library, functions, name: '', site: undefined, text: '' };
    this.#labels.set(key, label);
    return label;
  }
}
