export { invoke } from './invoke.js';
export { monitor } from './monitor.js';
