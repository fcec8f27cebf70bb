import { install } from 'eventador';
import * as inspect from 'eventador/inspect';
import './dialog.js';

install();
const print = () => globalThis.printSites(inspect);

if (globalThis.it) it('prints the sites', print);
else await print();
