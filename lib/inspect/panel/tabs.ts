// https://www.w3.org/WAI/ARIA/apg/patterns/tabs/
import { Map } from '../../core/support/builtins.js';
import { button, html, on, originOf, setAttributes } from './dom.js';

const STEPS = new Map([
  ['ArrowRight', 1],
  ['ArrowLeft', -1],
]);

/** Tabs that all fill one element. The first is selected. */
export function createTabs(
  names: string[],
  filled: HTMLElement,
  onSelect: (index: number) => void,
): HTMLElement {
  const tabs = names.map((name, index) =>
    button(name, () => choose(index), { role: 'tab', id: `tab-${index}`, 'aria-controls': 'view' }),
  );

  function mark(selected: number): void {
    setAttributes(filled, { id: 'view', role: 'tabpanel', 'aria-labelledby': `tab-${selected}` });
    tabs.forEach((tab, index) => {
      setAttributes(tab, {
        'aria-selected': `${index === selected}`,
        tabindex: index === selected ? '0' : '-1',
      });
    });
  }

  function choose(index: number): void {
    mark(index);
    tabs[index]?.focus();
    onSelect(index);
  }

  const element = html('div', { role: 'tablist', 'aria-label': 'Views' }, ...tabs);
  on(element, 'keydown', (event) => {
    const step = STEPS.get(event.key);
    if (!step) return;
    event.preventDefault();
    choose((tabs.indexOf(originOf(event)) + step + tabs.length) % tabs.length);
  });
  mark(0);
  return element;
}
