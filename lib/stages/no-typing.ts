import type { Call } from '../registry/model.js';
import { filter, sourceOf, type Stage } from './stage.js';

const NOT_TEXT = /^(button|checkbox|color|file|image|radio|range|reset|submit)$/;

function startsOutsideFields(call: Call): boolean {
  const origin = sourceOf(call).composedPath?.()[0] as Partial<HTMLInputElement> | undefined;
  return (
    !origin?.isContentEditable &&
    (!origin?.closest?.('input,textarea,select') || NOT_TEXT.test(origin.type as string))
  );
}

export const noTyping: Stage = (next, options) => options.noTyping && filter(next, startsOutsideFields);
