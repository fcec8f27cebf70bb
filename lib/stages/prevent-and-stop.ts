import type { Stage } from './stage.js';

const calling =
  (method: 'preventDefault' | 'stopPropagation'): Stage =>
  (next, options) =>
    options[method] &&
    ((call) => {
      call.event?.[method]?.();
      return next(call);
    });

export const preventDefault = calling('preventDefault');

export const stopPropagation = calling('stopPropagation');
