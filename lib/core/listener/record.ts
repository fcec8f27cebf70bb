import { OWN_METHODS } from '../native/call-native.js';
import type { Callback, Extended, Listener, Route, Settings, Table } from '../registry/model.js';
import { Bare } from '../support/bare.js';
import type { NativeOptions } from '../types/options.js';
import { BUBBLE } from './read-native.js';

/** A listener as it starts: plain, and not yet in a table. */
export class ListenerRecord extends Bare implements Listener {
  declare id: string;
  declare serial: number;
  declare target: EventTarget;
  declare type: string;
  declare callback: Callback;
  declare capture: boolean;
  declare native: NativeOptions;
  declare extended: Extended | undefined;
  declare handler: Callback;
  declare browserOptions: NativeOptions | undefined;
  declare route: Route;
  declare stack: string | undefined;
  declare live: boolean;
  declare table: Table;
  declare next: Listener | undefined;

  /**
   * V8 forgets a class's layout once its last instance is collected, and drops the code that was optimised for it.
   * Without this one, the benchmark's adds take twice as long after each collection that leaves no listener.
   */
  static readonly keptInstance = new ListenerRecord(
    {} as EventTarget,
    '',
    () => {},
    BUBBLE,
    undefined,
    OWN_METHODS,
  );

  constructor(
    target: EventTarget,
    type: string,
    callback: Callback,
    settings: Settings,
    stack: string | undefined,
    route: Route,
  ) {
    super();
    this.id = '';
    this.serial = 0;
    this.target = target;
    this.type = type;
    this.callback = callback;
    this.capture = !!settings.native.capture;
    this.native = settings.native;
    this.extended = settings.extended;
    this.handler = callback;
    this.browserOptions = settings === BUBBLE ? undefined : settings.native;
    this.route = route;
    this.stack = stack;
    this.live = true;
    this.table = undefined as never;
    this.next = undefined;
  }
}
