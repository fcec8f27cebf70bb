import type { Call } from '../registry/model.js';
import { matches } from '../support/globals.js';
import { hostOf } from '../support/values.js';
import { showing, sourceOf, type Stage } from './stage.js';

/** These do not bubble, so an ancestor hears them only in the capture phase. */
export const delegatesByCapture = (type: string): boolean =>
  /^(focus|blur|(mouse|pointer)(enter|leave))$/.test(type);

function nearestMatch(call: Call, selector: string): Element | undefined {
  const { currentTarget, target, type } = call.event ?? {};
  // The path is fixed at dispatch, so it still holds an element that an earlier listener has removed.
  const path = (sourceOf(call).composedPath?.() ?? []) as Element[];
  const root = currentTarget as Element;
  return path.find(
    (node, index) =>
      index < path.indexOf(root) &&
      matches(node, selector) &&
      // Each element that is entered or left gets an event of its own, so an ancestor must not answer for it.
      (node === target || !/^(mouse|pointer)(enter|leave)$/.test(type as string)) &&
      // The inside of a descendant's shadow tree is that component's own affair.
      (!hostOf(node.getRootNode()) || node.getRootNode() === root.getRootNode?.()),
  );
}

export const delegate: Stage = (next, { delegate: selector }) =>
  selector &&
  ((call) => {
    const self = nearestMatch(call, selector);
    return self && showing('currentTarget', self, next)({ ...call, self });
  });
