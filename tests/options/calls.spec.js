import { expect } from 'chai';
import { addListener, getListeners, removeListener } from '../../lib/pure.js';
import { fire, mount, spy, takeErrors, useClock } from '../support/tools.js';

let element;
const fireMany = (times) => Array.from({ length: times }, () => fire(element));

describe('max', () => {
  beforeEach(() => (element = mount()));

  for (const [options, calls] of [
    [{ max: 3 }, 3],
    [{ max: 3, once: true }, 1],
    [{ max: 0, once: true }, 0],
  ]) {
    it(`allows ${calls} with ${JSON.stringify(options)}`, () => {
      const callback = spy();
      const id = addListener(element, 'x', callback, options);
      fireMany(5);
      expect([callback.calls.length, removeListener(id)]).to.deep.equal([calls, false]);
    });
  }

  it('is not beaten by a nested dispatch or a throw', () => {
    const nesting = spy(() => fire(element));
    addListener(element, 'x', nesting, { max: 2 });
    addListener(element, 'x', () => expect.fail(), { max: 2 });
    fireMany(3);
    expect([nesting.calls.length, takeErrors().length, getListeners().length]).to.deep.equal([2, 2, 0]);
  });
});

describe('metadata', () => {
  beforeEach(() => (element = mount()));

  it('describes each call, on the event and as the second argument', () => {
    useClock().tick(1234);
    const [data, seen] = [{ row: 1 }, []];
    const save = (event, metadata) => seen.push(event.metadata === metadata && metadata);
    const eventId = addListener(element, 'x', save, { metadata: data });
    fireMany(2);
    const common = { eventId, timestamp: 1234, originalCallback: 'save', data };
    expect(seen).to.deep.equal([
      { ...common, calls: 1 },
      { ...common, calls: 2 },
    ]);
    expect(seen[0].data).to.equal(data);
  });

  it('calls a listener object anonymous, and has no data for true', () => {
    const handleEvent = spy();
    addListener(element, 'x', { handleEvent }, { metadata: true });
    fire(element);
    expect(handleEvent.calls[0][1]).to.include({ originalCallback: 'anonymous', data: undefined });
  });

  it("is unseen by other listeners, also after a throw, and leaves the event's own in place", () => {
    const seen = [];
    addListener(element, 'x', () => expect.fail(), { metadata: true });
    addListener(element, 'x', (event) => seen.push(event.metadata));
    expect(fire(element)).to.not.have.property('metadata');
    element.dispatchEvent(Object.assign(new Event('x'), { metadata: 'theirs' }));
    expect([seen, takeErrors().length]).to.deep.equal([[undefined, 'theirs'], 2]);
  });
});

describe('onError', () => {
  const error = new Error('from the callback');
  beforeEach(() => (element = mount()));

  it('gets what is thrown, with the event', () => {
    const onError = spy();
    addListener(
      element,
      'x',
      () => {
        throw error;
      },
      { onError },
    );
    const event = fire(element);
    expect(onError.calls).to.have.length(1);
    expect(onError.calls[0]).to.have.ordered.members([error, event]);
  });

  it('gets a rejection, with no need of async', async () => {
    const caught = new Promise((onError) =>
      addListener(element, 'x', () => Promise.reject(error), { onError }),
    );
    fire(element);
    expect(await caught).to.equal(error);
  });

  it('lets its own error surface', () => {
    addListener(element, 'x', () => expect.fail(), {
      onError() {
        throw error;
      },
    });
    fire(element);
    expect(takeErrors()).to.have.ordered.members([error]);
  });
});
