// What a check asks of a framework: whether the component that made a resource is still mounted.
import { isFunction, isNative, sourceTextOf } from '../../../../core/support/values.js';
import type { Frame } from '../../../source/site.js';
import { isInTestFile } from '../../report/callers.js';

export interface Answer {
  /** False where a component may have made it, but nothing shows that one has. */
  isSure: boolean;
  /** What is the matter, and how to clean up with that framework's tools. */
  advice: string[];
}

/**
 * Is called at the end of a check. Gives undefined unless what made the resource is still mounted.
 * @param frames the resource's stack.
 * @param held its callback, if it has one.
 */
export type Question = (frames: Frame[], held: object | undefined) => Answer | undefined;

export interface FrameworkWatch {
  /** Is called as a resource is made, before its stack is known. Gives undefined if the framework is not in use. */
  noteCreation(): Question | undefined;
  stop(): void;
}

/** A shorter function, such as `() => {}`, is written in many places. */
const SHORTEST_TEXT = 20;

/**
 * For what was made after an `await` or in a timer, where the stack does not show who was calling.
 * @param code the functions of the components that were mounted then, all of which still are.
 */
export function answerWithoutCaller(
  frames: Frame[],
  held: object | undefined,
  code: () => unknown[],
  [fact, remedy]: [fact: string, remedy: string],
): Answer | undefined {
  const text = isFunction(held) && !isNative(held) ? sourceTextOf(held) : '';
  const isWrittenThere = (one: unknown): boolean => isFunction(one) && sourceTextOf(one).includes(text);
  if (text.length >= SHORTEST_TEXT && code().some(isWrittenThere))
    return { isSure: true, advice: [fact, remedy] };
  if (frames.some(isInTestFile)) return undefined;
  const doubt = 'The test has left a component mounted, and the stack does not show whether that made it.';
  return { isSure: false, advice: [doubt, remedy, 'If it is still reported then:'] };
}
