import './build.mjs';
import { installMissing } from './install.mjs';
import { run } from './run.mjs';

installMissing('tests');
run(process.execPath, ['tests/bench/run.js', ...process.argv.slice(2)]);
