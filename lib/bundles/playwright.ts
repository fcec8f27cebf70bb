// What `eventador/playwright` loads into each document: the core and inspect scripts, and the way in for the test.
import './core.js';
import './inspect.js';
import { Reflect, root } from '../core/support/builtins.js';
import { remote } from '../playwright/in-page.js';
import { REMOTE } from '../playwright/protocol.js';

// A page that is attached twice keeps the first, and with it the checks that are under way.
if (!(REMOTE in root)) Reflect.defineProperty(root, REMOTE, { value: remote });
