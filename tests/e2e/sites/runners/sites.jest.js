require('eventador').install();
require('./dialog.js');

it('prints the sites', () => globalThis.printSites(require('eventador/inspect')));
