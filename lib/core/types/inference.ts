import type { Lenient, ListenerOptions, Metadata } from './options.js';

/** The event maps that an app may extend with its own events, most specific first. */
type EventMapOf<T> = T extends Window
  ? WindowEventMap
  : T extends Document
    ? DocumentEventMap
    : T extends HTMLVideoElement
      ? HTMLVideoElementEventMap
      : T extends HTMLMediaElement
        ? HTMLMediaElementEventMap
        : T extends HTMLBodyElement
          ? HTMLBodyElementEventMap
          : T extends SVGElement
            ? SVGElementEventMap
            : T extends Node
              ? HTMLElementEventMap
              : object;

/** Any other target, such as a WebSocket, tells its events through its `on…` properties. */
type HandlerEvent<Handler> =
  NonNullable<Handler> extends (event: infer E extends Event) => unknown ? E : Event;

/** The event that a target of type `T` gets under the name `K`. */
export type EventOf<T, K extends string> = K extends keyof EventMapOf<T>
  ? EventMapOf<T>[K]
  : `on${K}` extends keyof T
    ? HandlerEvent<T[`on${K}`]>
    : Event;

/** Any event name, with the target's known ones offered by an editor. */
export type EventName<T> = (keyof EventMapOf<T> & string) | (string & {});

/** The values of the two options that change a callback's type. */
export type MetadataOption = ListenerOptions['metadata'];
export type DelegateOption = ListenerOptions['delegate'];

/** Options from which the `metadata` and `delegate` given are inferred. */
export type InferredOptions<E, M, D> = ListenerOptions<E> & { metadata?: M; delegate?: D };

export type MetadataOf<M> = Metadata<M extends object ? M : undefined>;

/** What a callback is called with, given the `metadata` option `M`. */
export type ArgumentsOf<E, M> = [M] extends [true | object]
  ? [event: E & { metadata: MetadataOf<M> }, metadata: MetadataOf<M>]
  : [event: E];

/** A function or listener object for the events `K` of a target `T`. */
export type CallbackOf<T, K extends string, M = undefined, D = undefined> =
  | Lenient<ArgumentsOf<EventOf<T, K>, M>, unknown, [D] extends [string] ? Element : T>
  | { handleEvent: Lenient<ArgumentsOf<EventOf<T, K>, M>> };
