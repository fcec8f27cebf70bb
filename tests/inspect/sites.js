import { expect } from 'chai';
import { captureStack, locateStack } from '../../lib/inspect/source/index.js';

export const failureOf = (promise) =>
  promise.then(
    () => expect.fail('it passed'),
    ({ message }) => message,
  );

/** The stack of the line that calls this. */
export function hereIs() {
  const stack = captureStack();
  return stack;
}

export async function isSameLine(site, stack) {
  const { file, line } = (await locateStack(stack)).site;
  return site.file === file && site.line === line;
}
