// Random programs run in an unpatched and a patched frame, and must not be able to tell which.
import { expect } from 'chai';
import fc from 'fast-check';
import { getListeners, removeListeners, uninstall } from '../../lib/pure.js';
import { INSTALLERS } from '../support/slim.js';
import { afterSpec, newFrame, takeErrors } from '../support/tools.js';

const TARGETS = 3;
const TYPES = ['a', 'constructor'];
/** Callbacks 0 to 2 are functions, and 3 and 4 are listener objects. Past those come values that are neither. */
const REAL_CALLBACKS = 5;
const DEEPEST = 3;

const place = { target: fc.nat(TARGETS - 1), type: fc.constantFrom(...TYPES) };
const flag = fc.constantFrom(undefined, undefined, true, false, 1, null);
const options = fc.record({
  form: fc.constantFrom(
    'none',
    'primitive',
    'object',
    'object',
    'getters',
    'inherited',
    'function',
    'foreign',
  ),
  capture: flag,
  once: flag,
  passive: flag,
  signal: fc.constantFrom(undefined, undefined, undefined, 0, 1, 'null'),
});
const listening = (op) =>
  fc.record({ op: fc.constant(op), ...place, callback: fc.nat(REAL_CALLBACKS + 1), options });
const step = fc.oneof(
  { weight: 5, arbitrary: listening('add') },
  { weight: 3, arbitrary: listening('remove') },
  { weight: 4, arbitrary: fc.record({ op: fc.constant('dispatch'), ...place }) },
  { weight: 1, arbitrary: fc.record({ op: fc.constant('abort'), signal: fc.nat(1) }) },
);
const reaction = fc.oneof(
  step,
  fc.record({
    op: fc.constantFrom('throw', 'preventDefault', 'stopPropagation', 'stopImmediatePropagation'),
  }),
);
const programs = fc.record({
  steps: fc.array(step, { minLength: 10, maxLength: 40 }),
  reactions: fc.array(fc.array(reaction, { maxLength: 2 }), {
    minLength: REAL_CALLBACKS,
    maxLength: REAL_CALLBACKS,
  }),
});

function shapeOptions({ form, signal, ...flags }, controllers, log) {
  const fields = { ...flags, signal: signal === 'null' ? null : controllers[signal]?.signal };
  if (form === 'none') return [];
  if (form === 'primitive') return [flags.capture];
  if (form === 'inherited') return [Object.create(fields)];
  if (form === 'function') return [Object.assign(() => {}, fields)];
  if (form === 'foreign') return [Object.freeze({ ...fields, namespace: 'theirs' })];
  if (form === 'getters')
    return [new Proxy(fields, { get: (_, name) => (log.push(`read ${name}`), fields[name]) })];
  return [fields];
}

/** Plays a program in a frame, and gives its log and what it played with. */
function play(frame, { steps, reactions }) {
  const log = [];
  const outer = frame.document.createElement('div');
  const targets = [outer, outer.appendChild(frame.document.createElement('p')), new frame.EventTarget()];
  const controllers = [new frame.AbortController(), new frame.AbortController()];
  const signalled = {};
  let depth = 0;

  const callbacks = reactions.map((own, index) => {
    const method = function (event) {
      const selfName = this === callbacks[index] ? 'itself' : targets.indexOf(this);
      log.push(`call ${index} ${event.type} phase ${event.eventPhase} on ${selfName}`);
      if (depth > DEEPEST) return;
      for (const action of own) {
        if (action.op === 'throw') throw new Error(`from ${index}`);
        if (action.op in event) event[action.op]();
        else perform(action);
      }
    };
    return index < 3 ? method : { handleEvent: method };
  });
  callbacks.push(null, 42);

  function perform({ op, target, type, callback, options, signal }) {
    depth++;
    try {
      if (op === 'abort') controllers[signal].abort();
      else if (op === 'dispatch') {
        log.push(targets[target].dispatchEvent(new frame.Event(type, { bubbles: true, cancelable: true })));
      } else {
        // Chromium lets an old signal remove a later listener, which the patch corrects. So once a listener
        // has had a signal, it is always added with that one.
        const key = `${target} ${type} ${callback}`;
        const hasFields = !['none', 'primitive'].includes(options.form);
        if (op === 'add' && hasFields && controllers[options.signal]) signalled[key] ??= options.signal;
        const fixed = key in signalled && {
          form: hasFields ? options.form : 'object',
          signal: signalled[key],
        };
        const shaped = shapeOptions({ ...options, ...fixed }, controllers, log);
        targets[target][`${op}EventListener`](type, callbacks[callback], ...shaped);
      }
    } catch (error) {
      log.push(`threw ${error.name}`);
    }
    depth--;
  }

  for (const action of steps) {
    perform(action);
    log.push(...takeErrors().map(({ message }) => `reported ${message}`));
  }
  return { log, targets, callbacks };
}

/** Replays the program up to each step, silences it there, and compares what fires with what is listed. */
function expectListToAgree(frame, program) {
  for (let length = 1; length <= program.steps.length; length++) {
    let silent = false;
    const fired = [];
    const reactions = program.reactions.map((own, index) => ({
      *[Symbol.iterator]() {
        if (silent) fired.push(index);
        else yield* own;
      },
    }));
    const state = play(frame, { steps: program.steps.slice(0, length), reactions });
    silent = true;
    state.targets[1].remove();
    for (const target of state.targets) {
      for (const type of TYPES) {
        const listed = getListeners({ target, type }).map(({ callback }) =>
          state.callbacks.indexOf(callback),
        );
        target.dispatchEvent(new frame.Event(type));
        expect(fired.splice(0).sort(), `after step ${length}`).to.deep.equal(listed.sort());
      }
      removeListeners(target);
    }
  }
}

for (const [state, install] of Object.entries(INSTALLERS)) {
  describe(`random programs, ${state}`, () => {
    let plain, patched;
    const compare = () =>
      fc.assert(
        fc.property(
          programs,
          (program) => void expect(play(patched, program).log).to.deep.equal(play(plain, program).log),
        ),
        { seed: 20261221, numRuns: 400, endOnFailure: true },
      );
    beforeEach(() => {
      [plain, patched] = [newFrame(), newFrame()];
      install(patched);
      afterSpec(() => uninstall(patched));
    });

    it('log the same calls and exceptions, patched or not', compare);

    it('leave a list that agrees with what fires, after every step', () => {
      fc.assert(
        fc.property(programs, (program) => expectListToAgree(patched, program)),
        { seed: 20261221, numRuns: 100 },
      );
    });

    it('do notice a patch that forgets the phase on removal', () => {
      const { prototype } = patched.EventTarget;
      const remove = prototype.removeEventListener;
      prototype.removeEventListener = function (type, callback, options) {
        remove.call(this, type, callback, options);
        remove.call(this, type, callback, true);
      };
      expect(compare).to.throw(/Property failed/);
    });
  });
}
