import { listen, makeCallback, scope } from 'eventador';
import { useEffect, type ChangeEvent } from 'react';
import { typeOf } from './assert.js';

export const inferred = (
  <input
    onKeyDown={makeCallback((event) => typeOf(event.currentTarget.value).is<string>(true), { keys: 'Enter' })}
    onChange={makeCallback((event: ChangeEvent<HTMLInputElement>) => event.target.value, { debounce: 200 })}
    onClick={makeCallback((event, metadata) => event.clientX + metadata.calls, { metadata: true })}
    onBlur={makeCallback(() => {}, { max: 1 })}
  />
);

// @ts-expect-error -- a click has no key
export const wrong = <input onClick={makeCallback((event) => event.key)} />;

export function disposes(): number {
  using widget = scope(() => {});
  using listening = listen(window, 'resize', () => {});
  return widget.ids.length + listening.ids.length;
}

export const useResize = (): void => useEffect(() => listen(window, 'resize', () => {}), []);
