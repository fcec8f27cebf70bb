export { getHandlers, type HandlerOptions } from './handlers/get-handlers.js';
export type { Handler } from './handlers/model.js';
export { invoke } from './invoke.js';
export { monitor } from './monitor.js';
export type { Outcome, RecordedCall, RecordedEvent, RecordedHandler } from './record/model.js';
export { record, type Recording, type RecordOptions } from './record/record.js';
