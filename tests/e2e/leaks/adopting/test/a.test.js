import { drawChart } from '../src/chart.js';
import { openDialog } from '../src/dialog.js';
import { openMenu } from '../src/menu.js';

describe('a dialog', () => {
  it('opens', () => openDialog().close());
  it('opens twice', () => [openDialog(), openDialog()].forEach(({ close }) => close()));
});

it('opens a menu', () => openMenu().close());

it('draws a chart', () => drawChart());
