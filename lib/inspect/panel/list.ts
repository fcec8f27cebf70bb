import { firstFrame } from '../describe.js';
import { counted, html } from './dom.js';
import type { Row } from './rows.js';

/** More rows than this are of no use to a reader, and would slow the page. The filter finds the rest. */
const MOST_ROWS = 100;

export interface List {
  element: HTMLElement;
  show(rows: Row[]): void;
  /** The row that holds this part of the list. */
  rowAt(part: Element): Row | undefined;
}

const keyOf = ({ ids, leak }: Row): string => `${ids[0]} ${leak}`;

/** A frame without the folders of its file, which would push the file's name out of sight. */
const shortFrame = (row: Row): string | undefined => firstFrame(row)?.replace(/[a-z-]+:\/\/\S*\//, '');

function renderRow(row: Row): HTMLElement {
  const { ids, target, type, leak, stack, paused } = row;
  const button = (action: string): HTMLElement =>
    html(
      'button',
      { type: 'button', 'data-action': action, 'aria-label': `${action} ${type} on ${target}` },
      action,
    );
  const site = shortFrame(row);
  return html(
    'li',
    { class: `${leak ? 'leak' : ''} ${paused ? 'paused' : ''}` },
    html('span', { class: 'count' }, ids.length.toLocaleString('en')),
    html(
      'span',
      { class: 'what', title: `${type} on ${target}` },
      ...(leak ? [html('span', { class: 'badge' }, leak)] : []),
      html('b', {}, type),
      ' ',
      target,
    ),
    button(paused ? 'Resume' : 'Pause'),
    button('Remove'),
    ...(site ? [html('span', { class: 'site', title: stack as string }, site)] : []),
  );
}

/** The rows. `fallback` gets the focus when the row that had it goes and leaves no other. */
export function createList(fallback: HTMLElement): List {
  const items = html('ul');
  const note = html('p', { class: 'note' });
  let shown: Row[] = [];

  const indexOf = (part: Element): number => [...items.children].findIndex((item) => item.contains(part));

  function show(rows: Row[]): void {
    const focused = (items.getRootNode() as ShadowRoot).activeElement;
    const focusedIndex = focused ? indexOf(focused) : -1;
    const focusedRow = shown[focusedIndex];
    // An unchanged row keeps its element, so that a refresh swallows no click and moves no focus.
    const kept = new Map(shown.map((row, index) => [JSON.stringify(row), items.children[index]]));
    shown = rows.slice(0, MOST_ROWS);
    const elements = shown.map((row) => kept.get(JSON.stringify(row)) ?? renderRow(row));
    for (const item of [...items.children]) if (!elements.includes(item)) item.remove();
    elements.forEach((item, index) => {
      if (items.children[index] !== item) items.insertBefore(item, items.children[index] ?? null);
    });
    const hidden = rows.length - shown.length;
    note.textContent = hidden
      ? `${counted(hidden, 'more row')}. Filter to find them.`
      : rows.length
        ? ''
        : 'No listeners.';

    if (!focusedRow) return;
    const sameRow = shown.findIndex((row) => keyOf(row) === keyOf(focusedRow));
    const item = elements[sameRow] ?? elements[focusedIndex] ?? elements.at(-1);
    const wasRemove = sameRow >= 0 && focused?.matches('[data-action=Remove]');
    // Never on to another row's Remove, where a key that is kept down would go on removing.
    (item?.querySelectorAll('button')[wasRemove ? 1 : 0] ?? fallback).focus({ preventScroll: true });
  }

  return {
    element: html('div', { class: 'rows' }, items, note),
    show,
    rowAt: (part) => shown[indexOf(part)],
  };
}
