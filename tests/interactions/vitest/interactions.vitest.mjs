// The interactions as a user's own unit tests drive them.
import { fireEvent } from '@testing-library/dom';
import userEvent from '@testing-library/user-event';
import { onHold, onOutside, recordKeys, shortcuts } from 'eventador/interactions';
import { removeListeners } from 'eventador/pure';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const user = userEvent.setup({ delay: null });
const group = 'test';
let menu, other, field, log;
const note = (name) => () => void log.push(name);

beforeEach(() => {
  document.body.innerHTML = '<dialog open>Menu</dialog><button>Other</button><input>';
  [menu, other, field] = document.body.children;
  log = [];
  vi.useFakeTimers();
});

afterEach(() => {
  removeListeners({ group });
  vi.useRealTimers();
});

test('onOutside counts clicks and taps of any make, and no drag', async () => {
  onOutside(menu, note('outside'), { group });
  await user.pointer({ keys: '[MouseLeft]', target: menu, coords: { clientX: 5, clientY: 5 } });
  await user.pointer([{ keys: '[MouseLeft>]', target: menu }, { target: other }, '[/MouseLeft]']);
  expect(log).toEqual([]);
  await user.click(other);
  await user.pointer({ keys: '[TouchA]', target: other });
  fireEvent.click(document.body);
  other.click();
  expect(log).toHaveLength(4);
});

test('onHold tells a hold from a click', async () => {
  other.onclick = note('click');
  onHold(other, note('held'), { group });
  await user.pointer({ keys: '[MouseLeft>]', target: other });
  vi.advanceTimersByTime(500);
  await user.pointer('[/MouseLeft]');
  await user.click(other);
  fireEvent.pointerDown(other);
  vi.advanceTimersByTime(500);
  fireEvent.pointerUp(other);
  fireEvent.click(other);
  expect(log).toEqual(['held', 'click', 'held']);
});

test('shortcuts run on the window, and leave typing alone', async () => {
  shortcuts({ g: note('g'), 'g i': note('g i'), Escape: note('Escape') }, { group });
  await user.keyboard('gig');
  vi.advanceTimersByTime(1000);
  await user.type(field, 'gi{Escape}');
  fireEvent.keyDown(window, { key: 'Escape' });
  expect([log, field.value]).toEqual([['g i', 'g', 'Escape', 'Escape'], 'gi']);
});

test("the window's layer and an element's go by age, and neither gets the press that opened it", async () => {
  other.addEventListener('keydown', () => shortcuts({ a: note('window') }, { group }), { once: true });
  shortcuts({ a: note('element') }, { group, target: other });
  other.focus();
  await user.keyboard('aa');
  expect(log).toEqual(['element', 'window']);
});

test('a modal layer gets a press on the body until its dialog closes, and a closed popover takes none', async () => {
  field.setAttribute('popover', '');
  shortcuts({ Escape: note('page') }, { group });
  shortcuts({ Escape: note('dialog') }, { group, modal: true, target: menu });
  await vi.advanceTimersByTimeAsync(1);
  await user.keyboard('{Escape}');
  menu.removeAttribute('open');
  await user.keyboard('{Escape}');
  expect([log, vi.getTimerCount()]).toEqual([['dialog', 'page'], 0]);
});

test('a layer ends with its frame', async () => {
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: 'Frame' });
  document.body.append(frame);
  shortcuts({ a: note('page') }, { group });
  shortcuts({}, { group, modal: true, target: frame.contentWindow });
  shortcuts({}, { group, modal: true, target: frame.contentDocument.body });
  await user.keyboard('a');
  frame.remove();
  await user.keyboard('a');
  expect(log).toEqual(['page']);
});

test('recordKeys gives the chord', async () => {
  const recorded = recordKeys();
  await user.keyboard('{Control>}k{/Control}');
  expect(await recorded).toBe('Control+k');
});
