// The scenes of every kind, as an app.
import { LEAKS } from '../../inspect/kinds/leaks.js';
import { LOOK_ALIKES } from '../../inspect/kinds/look-alikes.js';
import { stage } from '../../inspect/kinds/stage.js';

Object.assign(window, { stage, scenes: { LEAKS, TIDY: { ...LEAKS, ...LOOK_ALIKES } } });
