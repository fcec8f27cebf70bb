import { expect } from 'chai';
import fc from 'fast-check';
import * as entry from '../../lib/companions/scheduler.js';
import {
  collect,
  countAlive,
  itCollects,
  newFrame,
  nextTask,
  replace,
  spy,
  takeErrors,
  takeLoggedErrors,
} from '../support/tools.js';

const { BatchScheduler, batchUpdates } = entry;

const failure = new Error('failure');
const fail = () => {
  throw failure;
};

function deferred() {
  const result = {};
  result.promise = new Promise((resolve) => (result.resolve = resolve));
  return result;
}

describe('scheduler', () => {
  let scheduler, ran;

  /** Schedules a task that notes its name, and then does what `action` does. */
  const note = (name, options, action) =>
    scheduler.schedule(() => {
      ran.push(name);
      return action?.();
    }, options);

  beforeEach(() => {
    replace(BatchScheduler, 'instance', null);
    scheduler = BatchScheduler.getInstance();
    ran = [];
  });

  it('exports the class, which has one shared instance, and batchUpdates', () => {
    expect(Object.keys(entry)).to.have.members(['BatchScheduler', 'batchUpdates']);
    expect(BatchScheduler.getInstance()).to.equal(scheduler);
  });

  describe('schedule', () => {
    it('runs a task in the next microtask, without arguments or a receiver', async () => {
      const task = spy();
      scheduler.schedule(task);
      expect(task.calls).to.deep.equal([]);
      await null;
      expect([task.calls, task.selves]).to.deep.equal([[[]], [undefined]]);
    });

    it('runs higher priorities first and ties in order', async () => {
      const priorities = [-Infinity, 0, 10, Infinity, undefined, -0.5, 9, Infinity, -0, null];
      priorities.forEach((priority, index) => note(index, { priority }));
      await null;
      expect(ran).to.deep.equal([3, 7, 2, 6, 1, 4, 8, 9, 5, 0]);
    });

    for (const [kind, wrap] of [
      ['a promise', (promise) => promise],
      ['a thenable', (promise) => ({ then: (resolve) => promise.then(resolve) })],
      ["another frame's promise", (promise) => newFrame().Promise.resolve(promise)],
    ]) {
      it(`awaits ${kind} before any other task, flushed or not`, async () => {
        const { promise, resolve } = deferred();
        const result = wrap(promise);
        note('slow', null, () => result);
        note('same round');
        await nextTask();
        note('next round', { priority: 1 });
        scheduler.flush();
        batchUpdates(() => {});
        await nextTask();
        expect(ran).to.deep.equal(['slow']);
        resolve();
        await nextTask();
        expect(ran).to.deep.equal(['slow', 'same round', 'next round']);
      });
    }

    it('makes a round of the tasks scheduled meanwhile', async () => {
      note('a', {}, () => [note('c', { priority: 1 }), note('d', { priority: 2 })]);
      note('b');
      await nextTask();
      expect(ran).to.deep.equal(['a', 'b', 'd', 'c']);
    });

    it('runs a long chain of tasks that each flush, on a flat stack', () => {
      let count = 0;
      function link() {
        if (++count < 50_000) batchUpdates(() => scheduler.schedule(link));
        scheduler.flush();
      }
      batchUpdates(() => scheduler.schedule(link));
      expect(count).to.equal(50_000);
    });

    for (const [args, Kind, message] of [
      [[], TypeError, /task must be a function; got undefined/],
      [[fail, 5], TypeError, /options must be an object; got 5/],
      [[fail, { priority: '1' }], TypeError, /priority must be a number; got "1"/],
      [[fail, { priority: NaN }], RangeError, /priority must be a number; got NaN/],
      [[fail, { onError: true }], TypeError, /onError must be a function/],
      [[fail, { cancellationToken: new AbortController() }], TypeError, /cancellationToken must be/],
    ]) {
      it(`throws ${message} and queues nothing`, () => {
        expect(() => scheduler.schedule(...args)).to.throw(Kind, message);
        scheduler.flush();
        expect(takeLoggedErrors()).to.deep.equal([]);
      });
    }
  });

  describe('cancellation', () => {
    it('is checked just before each task that has the token', () => {
      const [token, other] = [scheduler.createCancellationToken(), scheduler.createCancellationToken()];
      expect(token.isCancelled).to.equal(false);
      note('canceller', { cancellationToken: token }, token.cancel);
      note('cancelled', { cancellationToken: token });
      note('other', { cancellationToken: other });
      scheduler.flush();
      expect(ran).to.deep.equal(['canceller', 'other']);
      expect([token.isCancelled, other.isCancelled]).to.deep.equal([true, false]);
    });
  });

  describe('batches', () => {
    it('nest, and hold tasks from before them too', async () => {
      note('before');
      scheduler.startBatch();
      scheduler.startBatch();
      note('inside', { priority: 1 });
      scheduler.endBatch();
      await nextTask();
      expect(ran).to.deep.equal([]);
      scheduler.endBatch();
      expect(ran).to.deep.equal(['inside', 'before']);
    });

    it('hold the rest of a round that has begun', async () => {
      note('opener', {}, () => scheduler.startBatch());
      note('rest');
      await nextTask();
      note('later', { priority: 1 });
      expect(ran).to.deep.equal(['opener']);
      scheduler.endBatch();
      expect(ran).to.deep.equal(['opener', 'rest', 'later']);
    });

    for (const [name, run] of [
      ['flush', () => scheduler.flush()],
      ['endBatch', () => batchUpdates(() => {})],
    ]) {
      it(`${name} runs tasks at once, up to the first async one`, async () => {
        note('sync');
        note('async', {}, async () => {});
        note('after');
        run();
        expect(ran).to.deep.equal(['sync', 'async']);
        await nextTask();
        expect(ran).to.deep.equal(['sync', 'async', 'after']);
      });
    }

    it('refuse an end without a start, and a flush inside', () => {
      expect(() => scheduler.endBatch()).to.throw(Error, /^No batch to end\.$/);
      scheduler.startBatch();
      expect(() => scheduler.flush()).to.throw(Error, /^Cannot flush while in a batching context\.$/);
    });

    it("batchUpdates returns fn's value, and ends the batch on a throw too", () => {
      expect(batchUpdates(() => [note('a'), ran.length][1])).to.equal(0);
      expect(() => batchUpdates(() => fail(note('b')))).to.throw(failure);
      expect(ran).to.deep.equal(['a', 'b']);
      expect(() => batchUpdates()).to.throw(TypeError, /fn must be a function/);
    });
  });

  describe('shutdown', () => {
    it('drops the round under way and the next, for good', async () => {
      note('last', {}, () => scheduler.shutdown(note('next round')));
      note('same round');
      await nextTask();
      scheduler.flush();
      expect(ran).to.deep.equal(['last']);
      expect(() => BatchScheduler.getInstance().schedule(fail)).to.throw(
        Error,
        /^Cannot schedule tasks after shutdown has been initiated\.$/,
      );
    });
  });

  for (const [how, failing] of [
    ['throws', fail],
    ['rejects', async () => fail()],
  ]) {
    describe(`a function that ${how}`, () => {
      async function runBeforeAnother(task, options) {
        scheduler.schedule(task, options);
        note('later');
        await nextTask();
        expect(ran).to.deep.equal(['later']);
      }

      it('as a task, goes to its onError', async () => {
        const onError = spy();
        await runBeforeAnother(failing, { onError });
        expect(onError.calls).to.deep.equal([[failure]]);
      });

      it('as a task without onError, is logged', async () => {
        await runBeforeAnother(failing);
        expect(takeLoggedErrors()).to.deep.equal([['Error in batched task:', failure]]);
      });

      it('as onError, is logged', async () => {
        await runBeforeAnother(() => JSON.parse(''), { onError: failing });
        expect(takeLoggedErrors()).to.deep.equal([['Error in onError handler:', failure]]);
      });
    });
  }

  it('goes on where console.error throws', async () => {
    replace(console, 'error', fail);
    scheduler.schedule(fail);
    note('later');
    expect(() => scheduler.flush()).to.throw(failure);
    await nextTask();
    expect([ran, takeErrors()]).to.deep.equal([['later'], []]);
  });

  it('runs each task that is not cancelled or shut down exactly once, whatever tasks do', async () => {
    const { plan } = fc.letrec((tie) => ({
      plan: fc.array(tie('step'), { maxLength: 6, depthIdentifier: 'plan' }),
      step: fc.oneof(
        { maxDepth: 4, depthIdentifier: 'plan' },
        { weight: 10, arbitrary: fc.constantFrom('flush', 'startBatch', 'endBatch', 'cancel', 'wait') },
        { weight: 1, arbitrary: fc.constantFrom('flush', 'flush', 'shutdown') },
        {
          weight: 20,
          arbitrary: fc.record({
            priority: fc.integer({ min: -1, max: 1 }),
            throws: fc.boolean(),
            onError: fc.constantFrom(undefined, () => {}, fail),
            steps: tie('plan'),
          }),
        },
      ),
    }));

    async function check(plans) {
      const subject = new BatchScheduler();
      const tasks = [];
      const faults = [];
      let [depth, running, isShutDown] = [0, 0, false];

      const unstarted = () => tasks.filter(({ runs }) => !runs);
      const excuse = (task) => (task.expected = 0);
      const actions = {
        flush: () => depth || subject.flush(),
        startBatch: () => subject.startBatch(depth++),
        endBatch: () => depth && subject.endBatch(depth--),
        cancel() {
          const [task] = unstarted();
          task?.cancellationToken.cancel(excuse(task));
        },
        shutdown() {
          isShutDown = true;
          subject.shutdown(unstarted().forEach(excuse));
        },
      };

      function schedule({ priority, throws, onError, steps }) {
        const task = { runs: 0, expected: 1, cancellationToken: subject.createCancellationToken() };
        tasks.push(task);
        function finish() {
          running--;
          if (throws) fail();
        }
        function run() {
          task.runs++;
          if (running++ || depth) faults.push('ran beside another task or inside a batch');
          return perform(steps, finish);
        }
        subject.schedule(run, { priority, onError, cancellationToken: task.cancellationToken });
      }

      function perform([step, ...rest], finish) {
        if (!step) return finish?.();
        if (step === 'wait') return Promise.resolve().then(() => perform(rest, finish));
        if (typeof step === 'string') actions[step]();
        else if (!isShutDown) schedule(step);
        return perform(rest, finish);
      }

      await perform(plans.flat());
      // Everything here happens in microtasks, so a long enough run of them with no batch open is the end.
      for (let quiet = 0; quiet < 20; quiet = running ? 0 : quiet + 1) {
        for (; depth; quiet = 0) actions.endBatch();
        await null;
      }
      takeLoggedErrors();
      expect(faults).to.deep.equal([]);
      expect(tasks.map(({ runs }) => runs)).to.deep.equal(tasks.map(({ expected }) => expected));
    }

    await fc.assert(fc.asyncProperty(fc.array(plan, { minLength: 1, maxLength: 4 }), check), {
      seed: 1,
      numRuns: 400,
    });
  });

  itCollects('lets go of a finished task while its round is held up, and of all at shutdown', async () => {
    function scheduleHolding() {
      const element = document.createElement('div');
      scheduler.schedule(() => void element.remove(), { onError: () => element });
      return new WeakRef(element);
    }
    const finished = scheduleHolding();
    scheduler.schedule(() => deferred().promise);
    const waiting = scheduleHolding();
    await collect();
    expect([countAlive([finished]), countAlive([waiting])]).to.deep.equal([0, 1]);
    scheduler.shutdown();
    await collect();
    expect(countAlive([waiting])).to.equal(0);
  });
});
