// A page may put anything on `Object.prototype`, where it would pass for an option or a field that is absent.
import { Object } from './builtins.js';

/** The base of records that inherit nothing. Unlike `Object.create(null)`, V8 keeps these as fast as any object. */
export class Bare {
  static {
    Object.setPrototypeOf(this.prototype, null);
  }
}

/** A record of these fields that inherits nothing. */
export const bare = <T extends object>(fields: T | undefined): T => Object.assign(new Bare(), fields) as T;
