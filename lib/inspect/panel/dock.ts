// The buttons that fold the panel away and send it to another edge.
import { homeGlobal } from '../../core/support/globals.js';
import { button, setAttributes, svg } from './dom.js';
import { NARROW, SHORT } from './styles.js';

const ICONS = {
  move: 'M2.5 3.5h11v9h-11zM9.5 3.5v9',
  collapse: 'M4 8h8',
  expand: 'M4 10l4-4 4 4',
  close: 'M4 4l8 8M12 4l-8 8',
};

function showIcon(element: HTMLElement, icon: keyof typeof ICONS, label: string): void {
  element.replaceChildren(
    svg('svg', { viewBox: '0 0 16 16', 'aria-hidden': 'true' }, svg('path', { d: ICONS[icon] })),
  );
  setAttributes(element, { 'aria-label': label, title: label });
}

function iconButton(icon: keyof typeof ICONS, label: string, onClick: () => void): HTMLElement {
  const element = button(undefined, onClick, { class: 'icon' });
  showIcon(element, icon, label);
  return element;
}

/** On a phone, only the two that leave a useful half of the page free. */
function usableEdges(): string[] {
  const isScreen = (query: string): boolean => homeGlobal().matchMedia?.(query).matches ?? false;
  if (isScreen(NARROW)) return ['bottom', 'top'];
  return isScreen(SHORT) ? ['right', 'left'] : ['right', 'bottom', 'left', 'top'];
}

export interface Dock {
  buttons: HTMLElement[];
  expand(): void;
}

export function createDock(
  panel: HTMLElement,
  body: HTMLElement,
  owner: { onFolded(): void; close(): void },
): Dock {
  panel.dataset.edge = usableEdges()[0];

  const move = iconButton('move', 'Move to another edge', () => {
    const edges = usableEdges();
    panel.dataset.edge = edges[(edges.indexOf(panel.dataset.edge as string) + 1) % edges.length];
  });

  function setCollapsed(isCollapsed: boolean): void {
    body.hidden = panel.classList.toggle('collapsed', isCollapsed);
    if (isCollapsed) showIcon(fold, 'expand', 'Expand');
    else showIcon(fold, 'collapse', 'Collapse');
    owner.onFolded();
  }
  const fold = iconButton('collapse', 'Collapse', () => setCollapsed(!body.hidden));
  fold.classList.add('fold');

  return {
    buttons: [move, fold, iconButton('close', 'Close', owner.close)],
    expand: () => setCollapsed(false),
  };
}
