// From a stack, or a function, to places in the source.
import { scriptFrames, sourceFrames } from './frames.js';
import { locationOf, type Location, type Site } from './site.js';

export { captureStack } from '../../core/support/stacks.js';
export { sourceAround } from './excerpt.js';
export { knowsOwnFiles, scriptFrames, sourceFrames } from './frames.js';
export { functionFrame, functionFrameAt } from './functions.js';
export {
  formatSite,
  locationOf,
  mainFrame,
  packageOf,
  pathOf,
  shortPathOf,
  type Frame,
  type Location,
  type Site,
} from './site.js';
export { deferStack, NO_FILE } from './stack.js';

/** Where a stack points in the original source. It never rejects: without a map, the script's own places stand. */
export const locateStack = async (stack: string): Promise<Location> => locationOf(await sourceFrames(stack));

/** A stack's frames as the engine gives them, but for those known to be Eventador's. */
export const framesOf = (stack: string): Site[] => locationOf(scriptFrames(stack)).frames;
