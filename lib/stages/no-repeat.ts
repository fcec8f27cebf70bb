import { filter, sourceOf, type Stage } from './stage.js';

export const noRepeat: Stage = (next, options) =>
  options.noRepeat && filter(next, (call) => sourceOf(call).repeat !== true);
