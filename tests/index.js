// The one entry of the Karma suite. A spec is any *.spec.js file below this folder.
import './support/hooks.js';

/* global SPECS */
const specs = import.meta.webpackContext('.', { recursive: true, regExp: SPECS, exclude: /node_modules/ });
specs.keys().forEach(specs);
