/* global expect, jest */
const { getListeners, removeListeners } = require('eventador');
const { expectNoLeaks, invoke } = require('eventador/inspect');
const { act, createElement, useEffect, useState } = require('react');
const { createRoot } = require('react-dom/client');

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
require('eventador').configure({ ids: 'extended' });

function Forgetful() {
  const [text, setText] = useState('waiting');
  useEffect(function forgetfulEffect() {
    window.addEventListener('message', ({ data }) => setText(data));
  }, []);
  return text;
}

function Tidy() {
  useEffect(() => {
    const onMessage = () => {};
    window.addEventListener('message', onMessage);
    return () => window.removeEventListener('message', onMessage);
  }, []);
  return createElement('input');
}

function render(component) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  act(() => root.render(createElement(component)));
  return { container, unmount: () => act(() => root.unmount()) };
}

afterEach(() => void removeListeners({ type: 'message' }));

test('invoke calls an anonymous listener with a plain object', () => {
  const { container } = render(Forgetful);
  act(() => void expect(invoke({ target: window, type: 'message' }, { data: 'hello' })).toBe(1));
  expect(container.textContent).toBe('hello');
});

test('expectNoLeaks fails for a component that forgets its clean-up, and names it', async () => {
  await expect(expectNoLeaks(() => render(Forgetful).unmount())).rejects.toThrow(
    /1 listener was left behind\.\n- "message" on window, added\n.*forgetfulEffect/,
  );
});

test('expectNoLeaks passes for one that cleans up', async () => {
  await expect(expectNoLeaks(() => render(Tidy).unmount())).resolves.toBeUndefined();
});

test("Jest's fake timers drive a debounce on the window", () => {
  jest.useFakeTimers();
  const callback = jest.fn();
  const id = window.addEventListener('message', callback, { debounce: 50 });
  for (const wait of [40, 49]) {
    window.dispatchEvent(new Event('message'));
    jest.advanceTimersByTime(wait);
  }
  expect(callback).toHaveBeenCalledTimes(0);
  jest.advanceTimersByTime(1);
  expect(getListeners(id).map(({ calls }) => calls)).toEqual([1]);
  expect(window.removeEventListener('message', callback, { debounce: 50 })).toBe(id);
  jest.useRealTimers();
});
