// Which Vue component has made a resource. From 3.3 on, Vue passes its current instance to each function in a global
// list, so that several copies of it can work together.
import { Object, Reflect, root, Set } from '../../../../core/support/builtins.js';
import { homeGlobal } from '../../../../core/support/globals.js';
import { memberOf } from '../../../../core/support/values.js';
import type { Frame } from '../../../source/site.js';
import { isFrom } from '../../report/whose.js';
import { answerWithoutCaller, type Answer, type FrameworkWatch, type Question } from './framework.js';

const SETTERS = '__VUE_INSTANCE_SETTERS__';

const ADVICE: [string, string] = [
  'The Vue component that made it was never unmounted, so its clean-up has not run.',
  'Call enableAutoUnmount(afterEach) of @vue/test-utils in the set-up file, or unmount() on the wrapper or the app.',
];

const OUTSIDE_ANY_SCOPE: Answer = {
  isSure: true,
  advice: [
    'A composable made it outside any component or effect scope, where it is never unmounted.',
    'Call the composable in effectScope().run() and stop() that scope, or in a component that the test unmounts.',
  ],
};

interface Instance {
  type: { methods?: object };
  isMounted: boolean;
  /** It is stopped at once by an unmount, whereas `isUnmounted` is set later. */
  scope: { active: boolean };
}

/** Those of the checks under way. Any other in the list shows that Vue is loaded. */
const ownSetters = /* @__PURE__ */ new Set<unknown>();

const isMounted = (instance: Instance): boolean => instance.isMounted && instance.scope.active;

/** Vue calls handlers, watchers and directives through the first, and inserts a teleport's content in the second. */
const isVueCalling = ({ site }: Frame): boolean => /^(callWithErrorHandling|mountElement)$/.test(site.name);

/** Whether the outermost composable on the stack was called by neither a framework nor a scope's `run`. */
function ranOutsideAnyScope(frames: Frame[]): boolean {
  const isComposable = (frame: Frame): boolean =>
    /^use[A-Z]/.test(frame.site.name) || isFrom(['@vueuse'], frame);
  const outermost = frames.map(isComposable).lastIndexOf(true);
  const isOwner = (frame: Frame): boolean =>
    isVueCalling(frame) || isFrom(['@vue', 'vue', 'react-dom'], frame);
  return outermost >= 0 && !frames.slice(outermost).some(isOwner);
}

const codeOf = ({ type }: Instance): unknown[] => [
  ...Object.values(type),
  ...Object.values(type.methods ?? {}),
];

/** In development, an element knows the component that has rendered it. */
function handlingComponent(): Instance | undefined {
  const target = memberOf(memberOf(homeGlobal().document?.defaultView, 'event'), 'currentTarget');
  return memberOf(target, '__vueParentComponent') as Instance | undefined;
}

export function watchVue(): FrameworkWatch {
  const seen = new Set<Instance>();
  let current: Instance | null = null;
  const setCurrent = (instance: Instance | null): void => {
    current = instance;
    if (instance?.scope) seen.add(instance);
  };
  // Vue may be loaded during the check, and then takes the list that it finds.
  if (!memberOf(root, SETTERS))
    Reflect.defineProperty(root, SETTERS, { value: [], configurable: true, writable: true });
  const setters = (memberOf(root, SETTERS) ?? []) as unknown[];
  setters.push(setCurrent);

  function noteCreation(): Question | undefined {
    if (setters.every((setter) => ownSetters.has(setter))) return undefined;
    const maker = current?.scope ? current : undefined;
    if (maker) return () => (isMounted(maker) ? { isSure: true, advice: ADVICE } : undefined);
    const handling = handlingComponent();
    const live = [...seen].filter(({ scope }) => scope.active);
    return (frames, held) => {
      if (ranOutsideAnyScope(frames)) return OUTSIDE_ANY_SCOPE;
      const isCalled = frames.some(isVueCalling);
      const candidates = isCalled && handling ? [handling] : live;
      if (candidates.length === 0 || !candidates.every(isMounted)) return undefined;
      if (isCalled) return { isSure: true, advice: ADVICE };
      return answerWithoutCaller(frames, held, () => live.flatMap(codeOf), ADVICE);
    };
  }

  ownSetters.add(setCurrent);
  return {
    noteCreation,
    stop() {
      if (ownSetters.delete(setCurrent)) setters.splice(setters.indexOf(setCurrent), 1);
      if (setters.length === 0) Reflect.deleteProperty(root, SETTERS);
    },
  };
}
