// Which React component has made a resource. Its stack says what React was doing, by the names in a development build.
import { Map, Object, Reflect } from '../../../../core/support/builtins.js';
import { homeGlobal } from '../../../../core/support/globals.js';
import { isNode } from '../../../../core/support/nodes.js';
import { isFunction, memberOf } from '../../../../core/support/values.js';
import type { Frame } from '../../../source/site.js';
import { answerWithoutCaller, type FrameworkWatch, type Question } from './framework.js';
import { codeOf, effectsOf, fibersFrom, fiberUnder, Roots, type Fiber } from './react-tree.js';

const ADVICE: [string, string] = [
  'The React component that made it was never unmounted, so its clean-up has not run.',
  "Call cleanup() of @testing-library/react in an afterEach (under Vitest it does so itself only with globals: true), or the root's unmount().",
];

const DOING = {
  effect: /^(commitHookEffectList(Mount)?|invokePassiveEffectCreate)$/,
  handler: /^executeDispatch$/,
  cleanUp: /^(commitHookEffectListUnmount|safelyCallDestroy|safelyCallComponentWillUnmount)$/,
  classes: /^(componentDid(Mount|Update)|constructClassInstance|updateClassComponent)$/,
  rendering: /^(renderWithHooks|commit(LifeCycles|LayoutEffectOnFiber|AttachRef|Placement))$/,
};
type Doing = keyof typeof DOING;

function doingIn(frames: Frame[]): Doing | undefined {
  for (const { site } of frames) {
    const doing = (Object.keys(DOING) as Doing[]).find((name) => DOING[name].test(site.name));
    if (doing) return doing;
  }
  return undefined;
}

/** The component that has rendered the nearest element with a handler for the event under way. */
function handlingComponent(): Fiber | undefined {
  const target = memberOf(memberOf(homeGlobal().document?.defaultView, 'event'), 'target');
  const hasHandler = ({ memoizedProps }: Fiber): boolean =>
    Object.entries(memoizedProps ?? {}).some(([name, value]) => /^on[A-Z]/.test(name) && isFunction(value));
  let fiber = isNode(target) ? fiberUnder(/^__react(Fiber|InternalInstance)\$/, target) : undefined;
  while (fiber && !hasHandler(fiber)) fiber = fiber.return ?? undefined;
  return fiber?._debugOwner ?? fiber;
}

/** React stores what an effect returns as soon as it has run. So the next store shows whose effect is running now. */
class RunningEffects {
  readonly #undoByHolder = new Map<object, (value?: unknown) => void>();
  #waiting: { fiber?: Fiber } = {};

  /** Gives an object that will have the fiber, if an effect of one of these is running. */
  findAmong(components: Fiber[]): { fiber?: Fiber } {
    for (const fiber of components) {
      for (const effect of effectsOf(fiber)) {
        const holder = effect.inst ?? effect;
        if (holder.destroy === undefined && !this.#undoByHolder.has(holder)) this.#awaitStore(holder, fiber);
      }
    }
    return this.#waiting;
  }

  #awaitStore(holder: object, fiber: Fiber): void {
    const store = (value?: unknown): void => {
      this.#undoByHolder.delete(holder);
      Reflect.defineProperty(holder, 'destroy', { value, writable: true });
    };
    this.#undoByHolder.set(holder, store);
    Reflect.defineProperty(holder, 'destroy', {
      configurable: true,
      get: () => undefined,
      set: (value: unknown) => {
        store(value);
        this.#waiting.fiber = fiber;
        this.#waiting = {};
      },
    });
  }

  stop(): void {
    for (const undo of this.#undoByHolder.values()) undo();
  }
}

const isClass = ({ stateNode }: Fiber): boolean => memberOf(stateNode, 'isReactComponent') !== undefined;

export function watchReact(): FrameworkWatch {
  const allRoots = new Roots();
  const effects = new RunningEffects();

  function noteCreation(): Question | undefined {
    const roots = allRoots.now();
    // What is being rendered is only in the other tree.
    const fibers = fibersFrom(roots.flatMap(({ current }) => [current, current.alternate]));
    const components = [...fibers].filter(codeOf);
    if (components.length === 0) return undefined;
    const ofEffect = effects.findAmong(components);
    const handling = handlingComponent();

    /** One of these has made it. */
    function makers(doing: Doing | undefined): Fiber[] {
      if (doing === 'effect') return ofEffect.fiber ? [ofEffect.fiber] : [];
      if (doing === 'handler' && handling) return [handling];
      if (doing === 'classes') return components.filter(isClass);
      return doing === 'cleanUp' ? [] : components;
    }

    return (frames, held) => {
      const doing = doingIn(frames);
      const mounted = fibersFrom(roots.map(({ current }) => current));
      const isMounted = (fiber: Fiber): boolean =>
        mounted.has(fiber) || mounted.has(fiber.alternate as Fiber);
      const candidates = makers(doing);
      if (candidates.length === 0 || !candidates.every(isMounted)) return undefined;
      if (doing) return { isSure: true, advice: ADVICE };
      const code = (): unknown[] =>
        components.flatMap((fiber) => [codeOf(fiber), ...effectsOf(fiber).map(({ create }) => create)]);
      return answerWithoutCaller(frames, held, code, ADVICE);
    };
  }

  return {
    noteCreation,
    stop() {
      allRoots.stop();
      effects.stop();
    },
  };
}
