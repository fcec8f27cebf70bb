// What `interactions/` may use of the `keys` option: parsing entries, and matching events against them.
export { KEYS } from '../keys.js';
export { startsInField } from '../no-typing.js';
export { ChordTest, readInput, needsTracking, type InputState } from './chord.js';
export { flagOf, type InputEvent } from './flags.js';
export { trackHeld, type KeyTracker } from './held.js';
export { isApple, isOrdinary, MODIFIERS } from './names.js';
export { parseEntry, type Chord, type Entry, type Sequence } from './parse.js';
export { pressOf, type Press } from './press.js';
export { warnOfKeyTypos } from './typos.js';
