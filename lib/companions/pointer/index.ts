export { AdvancedPointerEventManager } from './manager.js';
export type {
  PointerEventManagerConfig,
  PointerEventType,
  PointerState,
  PubSubEventType,
  PubSubHandlers,
  SinglePointerState,
} from './types.js';
