// Puts a jsdom window's members on Node's global, as global-jsdom does.
import { JSDOM } from 'jsdom';

const { window } = new JSDOM('<!doctype html><body>', { pretendToBeVisual: true, url: 'http://localhost/' });
const missing = Object.getOwnPropertyNames(window).filter(
  (name) => !name.startsWith('_') && !(name in globalThis),
);
for (const name of [...missing, 'AbortController']) globalThis[name] = window[name];
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
