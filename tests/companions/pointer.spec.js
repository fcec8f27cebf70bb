import { expect } from 'chai';
import * as entry from '../../lib/companions/pointer/index.js';
import { configure, getListeners, install, removeListeners, scope, upgrade } from '../../lib/pure.js';
import {
  collect,
  countAlive,
  fire,
  itCollects,
  mount,
  newFrame,
  nextTask,
  spy,
  takeErrors,
  useClock,
} from '../support/tools.js';

const { AdvancedPointerEventManager: Manager } = entry;

const POINTER_TYPES = ['enter', 'down', 'move', 'up', 'cancel', 'leave'].map((name) => `pointer${name}`);
const CLICK_TYPES = ['click', 'dblclick', 'contextmenu'];
const AT_REST = { velocity: { vx: 0, vy: 0 }, acceleration: { ax: 0, ay: 0 }, speed: 0 };

/** A pointer event whose fields, the timestamp among them, are as given. */
function pointerEvent(name, x = 0, y = 0, fields = {}) {
  const event = new Event(`pointer${name}`, {
    bubbles: !/enter|leave/.test(name),
    cancelable: true,
    composed: true,
  });
  const all = {
    pointerId: 1,
    pointerType: 'mouse',
    clientX: x,
    clientY: y,
    timeStamp: performance.now(),
    ...fields,
  };
  for (const field in all) Object.defineProperty(event, field, { value: all[field] });
  return event;
}

const sendTo = (target, ...args) => target.dispatchEvent(pointerEvent(...args));
const finger = (pointerId) => ({ pointerId, pointerType: 'touch' });
const typesOn = (target) => getListeners(target).map(({ type }) => type);

describe('pointer', () => {
  let clock, element, manager;

  const send = (...args) => sendTo(element, ...args);
  const sendOutside = (...args) => sendTo(document.body, ...args);
  const stateOf = (id = 1) => manager.getState().pointers.get(id);
  const knownIds = () => [...manager.getState().pointers.keys()];

  function manage(config, target = element) {
    manager?.destroy();
    manager = new Manager((element = target), config);
  }

  function handle(type, action, debounceTime) {
    const handler = spy(action);
    manager.on(type, handler, debounceTime);
    return handler;
  }

  /** Gives a list that grows by the type of each event that a handler gets. */
  function logTypes() {
    const log = [];
    for (const type of POINTER_TYPES) handle(type, (event) => log.push(event.type.slice('pointer'.length)));
    return log;
  }

  /** Presses at the origin, and moves at 1000 px/s to the right for 30 ms. */
  function flick(fields) {
    send('down', 0, 0, fields);
    for (const x of [10, 20, 30]) {
      clock.tick(10);
      send('move', x, 0, fields);
    }
  }

  beforeEach(() => {
    clock = useClock();
    manage(
      undefined,
      mount('<div style="position:fixed;left:0;top:0;width:100px;height:100px"><p></p></div>'),
    );
  });

  it('exports the class alone, and lists its listeners without installing the patch', () => {
    expect(Object.keys(entry)).to.deep.equal(['AdvancedPointerEventManager']);
    expect(typesOn(element)).to.have.members([...POINTER_TYPES, ...CLICK_TYPES]);
    expect(getListeners()).to.have.length(9);
    expect(element.eventadorListener).to.equal(undefined);
  });

  it('is traced to its caller, and free of upgrade rules', () => {
    install();
    configure({ trace: true });
    upgrade({ type: 'pointerdown' }, { debounce: 50 });
    manage();
    send('down');
    expect(stateOf().isDown).to.equal(true);
    for (const { stack } of getListeners()) expect(stack.split('\n')[0]).to.match(/\bmanage\b/);
  });

  describe('handlers', () => {
    it('get the event and a copy of their own, taken after the update', () => {
      handle('pointerdown', (event, pointers) => (pointers.get(7).position.x = -1));
      const handler = handle('pointerdown');
      const event = fire(element, 'pointerdown', { pointerId: 7, clientX: 3, clientY: 4 }, PointerEvent);
      const expected = new Map([[7, { isDown: true, isInside: true, position: { x: 3, y: 4 }, ...AT_REST }]]);
      manager.getState().pointers.clear();
      expect(manager.getState()).to.deep.equal({ pointers: expected });
      send('up', 9, 9, { pointerId: 7 });
      expect(handler.calls).to.deep.equal([[event, expected]]);
    });

    it('of each pointer type find their pointer in the map', () => {
      const handlers = POINTER_TYPES.map((type) => handle(type));
      for (const type of POINTER_TYPES) send(type.slice('pointer'.length), 1, 1, finger(2));
      expect(handlers.map(({ calls }) => calls.map(([, pointers]) => pointers.has(2)))).to.deep.equal(
        POINTER_TYPES.map(() => [true]),
      );
    });

    for (const type of [...CLICK_TYPES, 'pointerdown']) {
      const isClick = CLICK_TYPES.includes(type);
      it(`of ${type} can cancel it${isClick ? " in spite of the manager's debounceTime" : ''}`, () => {
        manage({ debounceTime: isClick ? 50 : 0 });
        const handler = handle(type, (event) => event.preventDefault());
        expect(fire(element, type).defaultPrevented).to.equal(true);
        expect(handler.calls.map((args) => args.length)).to.deep.equal([isClick ? 1 : 2]);
      });
    }

    it("are debounced by the manager's time, or by their own", () => {
      manage({ debounceTime: 50 });
      const handlers = [undefined, 0, '80'].map((time) => handle('pointerdown', undefined, time));
      handlers.push(handle('click', undefined, 80));
      const counts = () => handlers.map(({ calls }) => calls.length);
      for (const x of [1, 2]) send('down', x);
      fire(element, 'click');
      send('up');
      expect(counts()).to.deep.equal([0, 2, 0, 0]);
      clock.tick(50);
      expect(counts()).to.deep.equal([1, 2, 0, 0]);
      clock.tick(30);
      expect(counts()).to.deep.equal([1, 2, 1, 1]);
      expect(handlers[0].calls[0][1].get(1)).to.deep.include({ isDown: true, position: { x: 2, y: 0 } });
    });

    for (const [type, time] of [['pointerup'], ['pointerup', 20], ['pointermove'], ['pointermove', 5]]) {
      it(`of ${type}, debounced by ${time ?? 0}, are reported once when they fail, and stop no other`, async () => {
        const [thrown, rejected] = [new Error('thrown'), new Error('rejected')];
        handle(
          type,
          () => {
            throw thrown;
          },
          time,
        );
        handle(type, () => Promise.reject(rejected), time);
        handle(type, () => new Promise(() => {}), time);
        const last = handle(type, undefined, time);
        fire(element, type);
        clock.runAll();
        await nextTask();
        expect(takeErrors()).to.deep.equal([thrown, rejected]);
        expect(last.calls).to.have.length(1);
      });
    }

    it('are added once for a type, and removed with their pending call', () => {
      const handler = handle('pointerdown');
      manager.on('pointerdown', handler);
      manager.on('pointermove', handler);
      manager.off('click', handler);
      send('move');
      manager.off('pointermove', handler);
      send('down');
      send('up');
      clock.runAll();
      expect(handler.calls.map(([{ type }]) => type)).to.deep.equal(['pointerdown']);
    });

    it('miss an event during which they are added or removed', () => {
      const added = spy();
      handle('click', () => [manager.off('click', removed), manager.on('click', added)]);
      const removed = handle('click');
      fire(element, 'click');
      expect([added.calls, removed.calls]).to.deep.equal([[], []]);
    });
  });

  describe('moves', () => {
    it('show in getState at once, and reach handlers once a frame', () => {
      const handler = handle('pointermove');
      for (const id of [2, 3]) send('down', 0, 0, finger(id));
      for (const x of [1, 2, 3]) for (const id of [2, 3]) send('move', x, id, finger(id));
      expect([stateOf(2).position, handler.calls]).to.deep.equal([{ x: 3, y: 2 }, []]);
      clock.runToFrame();
      clock.runToFrame();
      expect(handler.calls.map(([, pointers]) => pointers)).to.deep.equal([manager.getState().pointers]);
    });

    it('come at most once a frame under a short debounce too', () => {
      const handler = handle('pointermove', undefined, 1);
      for (let x = 0; x < 16; x++) {
        send('move', x);
        clock.tick(2);
      }
      expect(handler.calls).to.have.length(2);
    });

    for (const ending of ['up', 'cancel']) {
      for (const time of [0, 5, 50]) {
        it(`debounced by ${time} are delivered before a pointer${ending}, and not again`, () => {
          const order = [];
          handle(
            'pointermove',
            (event, pointers) => order.push(pointers.get(1).isDown, stateOf().isDown),
            time,
          );
          handle(`pointer${ending}`, () => order.push(ending));
          send('down');
          send('move', 5);
          sendOutside(ending, 5);
          clock.runAll();
          expect(order).to.deep.equal([true, true, ending]);
        });
      }
    }

    for (const [moveEventTarget, xs] of [
      ['element', [1, 1, 1]],
      ['document', [1, 2, 2]],
      ['window', [1, 2, 3]],
    ]) {
      it(`are heard on the ${moveEventTarget}`, () => {
        manage({ moveEventTarget });
        const seen = [element, document.body, window].map((target, index) => {
          sendTo(target, 'move', index + 1);
          return stateOf().position.x;
        });
        expect(seen).to.deep.equal(xs);
        expect(stateOf().isInside).to.equal(moveEventTarget === 'element');
      });
    }
  });

  describe('motion', () => {
    it('is in pixels and seconds, from timestamps rather than the time of delivery', () => {
      send('down', 0, 0, { timeStamp: 5000 });
      send('move', 3, -4, { timeStamp: 5010 });
      clock.tick(500);
      send('move', 9, -12, { timeStamp: 5020 });
      expect(stateOf()).to.deep.include({
        velocity: { vx: 600, vy: -800 },
        acceleration: { ax: 30_000, ay: -40_000 },
        speed: 1000,
      });
    });

    it('uses coalesced events', () => {
      const coalesced = [
        pointerEvent('move', 70, 0, { timeStamp: 10 }),
        pointerEvent('move', 80, 0, { timeStamp: 20 }),
      ];
      send('down');
      send('move', 80, 0, { timeStamp: 20, getCoalescedEvents: () => coalesced });
      expect(stateOf().velocity.vx).to.equal(1000);
    });

    it('survives a pointerleave that comes before its move', () => {
      flick();
      const coalesced = [pointerEvent('move', 35, 0, { timeStamp: 35 })];
      send('leave', 40, 0, { timeStamp: 40 });
      send('move', 40, 0, { timeStamp: 40, getCoalescedEvents: () => coalesced });
      expect(stateOf()).to.deep.include({ speed: 1000, acceleration: { ax: 0, ay: 0 } });
    });

    it('evens out the whole pixels of a fast mouse', () => {
      for (let timeStamp = 0; timeStamp < 40; timeStamp++) send('move', timeStamp >> 1, 0, { timeStamp });
      expect(stateOf().speed).to.equal(500);
    });

    it('ends after 100 ms of rest, with or without events', () => {
      flick();
      clock.tick(2);
      send('move', 30);
      clock.tick(97);
      expect(stateOf().speed).to.be.above(0);
      clock.tick(1);
      expect(stateOf()).to.deep.include(AT_REST);
    });

    it('starts from rest after a pause, and at a press', () => {
      flick();
      clock.tick(100);
      send('move', 80);
      expect(stateOf()).to.deep.include({ speed: 500, acceleration: { ax: 5000, ay: 0 } });
      clock.tick(10);
      send('down', 90);
      expect(stateOf()).to.deep.include(AT_REST);
    });

    for (const [name, rest, x, speed] of [
      ['keeps a flick', 20, 30, 1000],
      ['is zero after a rest', 1000, 30, 0],
      ['is zero after a rest of just 100 ms', 100, 30, 0],
      ['is zero after a rest, though the pointer is released elsewhere', 1000, 500, 0],
    ]) {
      it(`at the release ${name}`, () => {
        const handler = handle('pointerup');
        flick(finger(1));
        send('up', x, 0, { ...finger(1), timeStamp: 30 + rest });
        expect(handler.calls[0][1].get(1)).to.deep.include({ speed, position: { x, y: 0 } });
      });
    }

    it('is finite whatever the timestamps and coordinates', () => {
      const numbers = [0, 0, 5e-324, 1, 1, 1e308, -1e308, NaN, Infinity, undefined];
      for (const x of numbers) {
        for (const [index, timeStamp] of numbers.entries()) {
          send('move', index % 2 ? x : 1, index, { timeStamp });
          const { position, velocity, acceleration, speed } = stateOf();
          const values = Object.values({ ...position, ...velocity, ...acceleration, speed });
          expect(values.filter(Number.isFinite)).to.have.length(7);
        }
      }
    });

    it('ends on time after a release with an earlier timestamp', () => {
      flick();
      send('up', 30, 0, { timeStamp: -5000 });
      clock.tick(100);
      expect(stateOf()).to.deep.include(AT_REST);
    });

    it('recovers when timestamps go back', () => {
      for (const [x, timeStamp] of [
        [0, 900],
        [5, 10],
        [15, 20],
      ])
        send('move', x, 0, { timeStamp });
      expect(stateOf().speed).to.equal(1000);
    });
  });

  describe('a press', () => {
    for (const ending of ['up', 'cancel']) {
      for (const [where, targetOf] of [
        ['on the element', () => element],
        ['on a child', () => element.firstChild],
        ['outside', () => document.body],
        ['on the window', () => window],
      ]) {
        for (const stops of [false, true]) {
          it(`ends once with a pointer${ending} ${where}${stops ? ' that is stopped there' : ''}`, () => {
            const log = logTypes();
            const stop = (event) => stops && event.stopPropagation();
            targetOf().addEventListener(`pointer${ending}`, stop, { once: true });
            send('down');
            sendTo(targetOf(), ending);
            expect([log, stateOf().isDown, typesOn(window)]).to.deep.equal([['down', ending], false, []]);
          });
        }
      }
    }

    it('keeps its position when it is cancelled without one', () => {
      send('down', 5, 6);
      send('cancel');
      send('leave');
      expect(stateOf()).to.deep.include({ isDown: false, isInside: false, position: { x: 5, y: 6 } });
    });

    it('is followed by hovering', () => {
      for (const name of ['down', 'up']) send(name, 1, 1);
      send('move', 40, 50);
      expect(stateOf()).to.deep.include({ isDown: false, isInside: true, position: { x: 40, y: 50 } });
    });

    it("is not ended by another pointer's release, and hears of that only on the element", () => {
      const log = logTypes();
      send('down');
      sendOutside('up', 0, 0, finger(2));
      expect(log).to.deep.equal(['down']);
      send('up', 0, 0, finger(3));
      expect([log, stateOf().isDown, typesOn(window).length]).to.deep.equal([['down', 'up'], true, 2]);
    });

    it('ends after the element has left the document', () => {
      send('down');
      element.remove();
      sendOutside('up');
      expect(stateOf().isDown).to.equal(false);
    });

    it('ends in the frame where it began', () => {
      const { body } = newFrame().document;
      manage({}, body.appendChild(document.createElement('div')));
      send('down');
      sendTo(body, 'up');
      expect(stateOf().isDown).to.equal(false);
    });

    it("ends though the window's listeners were removed before it", () => {
      manage({ moveEventTarget: 'document' });
      removeListeners(window);
      send('down');
      sendOutside('up');
      expect(stateOf().isDown).to.equal(false);
    });

    it('ends when a real mouse moves with no button held', () => {
      const [{ callback }] = getListeners({ target: element, type: 'pointermove' });
      const move = { type: 'pointermove', pointerId: 1, pointerType: 'mouse', composedPath: () => [element] };
      send('down');
      const states = [1, 0].map((buttons) => {
        callback({ ...move, isTrusted: true, buttons });
        return stateOf().isDown;
      });
      expect([states, typesOn(window)]).to.deep.equal([[true, false], []]);
    });
  });

  describe('isInside', () => {
    it('follows entering, leaving and a release outside', () => {
      const steps = [
        [send, 'enter'],
        [send, 'leave'],
        [send, 'down'],
        [sendOutside, 'up'],
      ];
      expect(steps.map(([how, name]) => how(name) && stateOf().isInside)).to.deep.equal([
        true,
        false,
        true,
        false,
      ]);
    });

    it("goes by the element's box for a captured pointer", () => {
      element.hasPointerCapture = () => true;
      const places = [
        [50, 50],
        [-1, 50],
        [100, 50],
        [50, -1],
        [50, 100],
        [0, 0],
      ];
      const inside = places.map((place) => send('move', ...place) && stateOf().isInside);
      expect(inside).to.deep.equal([true, false, false, false, false, true]);
    });

    it('holds in a closed shadow root', () => {
      const root = mount().attachShadow({ mode: 'closed' });
      manage({ moveEventTarget: 'window' }, root.appendChild(document.createElement('div')));
      const log = logTypes();
      for (const name of ['down', 'move', 'up']) send(name);
      expect([log, stateOf().isInside]).to.deep.equal([['down', 'move', 'up'], true]);
    });
  });

  describe('the map', () => {
    for (const [pointerType, size] of [
      ['touch', 0],
      ['pen', 1],
      ['mouse', 1],
      ['', 1],
    ]) {
      for (const names of ['down up', 'down cancel', 'enter down move up leave', 'enter leave']) {
        it(`does not grow with 1,000 "${pointerType}" pointers that each ${names}`, () => {
          for (let pointerId = 0; pointerId < 1000; pointerId++) {
            for (const name of names.split(' ')) send(name, 1, 1, { pointerId, pointerType });
          }
          expect(knownIds()).to.have.length(size);
        });
      }
    }

    it('does not grow with touches elsewhere that the window follows', () => {
      manage({ moveEventTarget: 'window' });
      sendOutside('move', 1, 1, finger(2));
      expect(knownIds()).to.deep.equal([2]);
      sendOutside('up', 1, 1, finger(2));
      expect(knownIds()).to.deep.equal([]);
    });

    it('shows an ended touch to its handlers, debounced ones too, and keeps the other pointers', () => {
      const handler = handle('pointerup', undefined, 50);
      for (const name of ['enter', 'leave']) send(name);
      for (const id of [2, 3]) send('down', 0, 0, finger(id));
      send('leave', 0, 0, finger(3));
      send('up', 0, 0, finger(2));
      expect(knownIds()).to.deep.equal([1, 3]);
      clock.tick(50);
      expect([2, 3].map((id) => handler.calls[0][1].get(id).isDown)).to.deep.equal([false, true]);
    });

    it('takes events without pointer fields as pointer 0', () => {
      fire(element, 'pointerdown', { clientX: 5, clientY: 6 }, MouseEvent);
      fire(element, 'pointermove');
      expect(stateOf(0)).to.deep.include({ isDown: true, position: { x: 5, y: 6 } });
    });
  });

  describe('setInitialPointerPosition', () => {
    it('adds a pointer, or puts a known one at rest, and calls no handler', () => {
      flick();
      const log = logTypes();
      const position = { x: 7, y: 8 };
      for (const id of [1, 2]) manager.setInitialPointerPosition(id, position);
      position.x = 0;
      clock.runAll();
      const placed = { position: { x: 7, y: 8 }, ...AT_REST };
      expect(stateOf(1)).to.deep.equal({ isDown: true, isInside: true, ...placed });
      expect(stateOf(2)).to.deep.equal({ isDown: false, isInside: false, ...placed });
      expect(log).to.deep.equal([]);
    });
  });

  describe('destroy', () => {
    it('leaves no listener, timer, pointer or call, and can be repeated', () => {
      manage({ moveEventTarget: 'document', debounceTime: 50 });
      const log = logTypes();
      flick();
      manager.destroy();
      manager.destroy();
      manager.setInitialPointerPosition(1, { x: 0, y: 0 });
      const late = handle('pointerdown', undefined, 0);
      send('down');
      expect([getListeners(), clock.countTimers(), knownIds()]).to.deep.equal([[], 0, []]);
      expect([log, late.calls]).to.deep.equal([[], []]);
    });

    for (const type of ['pointerdown', 'pointermove']) {
      it(`can be called from a ${type} handler`, () => {
        handle(type, () => manager.destroy());
        const later = [handle(type), handle('pointerup')];
        for (const name of ['down', 'move', 'up']) send(name);
        expect([getListeners(), knownIds(), later.flatMap(({ calls }) => calls)]).to.deep.equal([[], [], []]);
      });
    }

    it('leaves another manager of the element working', () => {
      const other = new Manager(element);
      send('down');
      other.destroy();
      sendOutside('up');
      expect(stateOf().isDown).to.equal(false);
    });

    it("follows from the removal of the element's listeners through the core", () => {
      install();
      const widget = scope(() => manage());
      const handler = handle('pointermove');
      flick();
      widget.remove();
      handler.calls.length = 0;
      clock.runAll();
      expect([getListeners(), handler.calls]).to.deep.equal([[], []]);
    });
  });

  for (const [call, message, Kind = TypeError] of [
    [() => new Manager(null), /element must be an EventTarget; got null/],
    [() => new Manager(element, 'window'), /config must be an object/],
    [
      () => new Manager(element, { moveEventTarget: 'body' }),
      /moveEventTarget must be one of element, window/,
    ],
    [
      () => new Manager(element, { debounceTime: -1 }),
      /debounceTime must be 0 to \d+ ms; got -1/,
      RangeError,
    ],
    [() => manager.on('wheel', spy()), /type must be one of pointerdown, .*; got "wheel"/],
    [() => manager.on('click'), /handler must be a function; got undefined/],
    [() => manager.on('click', spy(), 'soon'), /debounceTime must be/],
    [() => manager.off('click', null), /handler must be a function; got null/],
    [() => manager.setInitialPointerPosition('1', { x: 0, y: 0 }), /pointerId must be a finite number/],
    [() => manager.setInitialPointerPosition(1), /position must be an object/],
    [() => manager.setInitialPointerPosition(1, { x: NaN, y: 0 }), /position.x must be/, RangeError],
    [() => manager.setInitialPointerPosition(1, { x: 0 }), /position.y must be/],
  ]) {
    it(`throws ${message}`, () => {
      expect(call).to.throw(Kind, message);
      expect([getListeners().length, knownIds()]).to.deep.equal([9, []]);
    });
  }

  describe('collection', () => {
    beforeEach(() => manager.destroy());

    /** Presses on a new element under a new manager, drops the element, and gives weak references to both. */
    function dropMidPress(config) {
      const target = document.body.appendChild(document.createElement('div'));
      const own = new Manager(target, config);
      own.on('pointermove', () => [own, target]);
      for (const name of ['down', 'move']) sendTo(target, name);
      clock.runAll();
      target.remove();
      return [new WeakRef(target), new WeakRef(own)];
    }

    for (const moveEventTarget of ['element', 'window', 'document']) {
      itCollects(
        `takes a manager of the ${moveEventTarget}'s moves with its element, in mid-press`,
        async () => {
          const references = dropMidPress({ moveEventTarget });
          expect(typesOn(window)).to.include('pointerup');
          await collect();
          expect([countAlive(references), getListeners()]).to.deep.equal([0, []]);
        },
      );
    }

    itCollects('takes the element of a manager that is still held', async () => {
      manager = new Manager(document.createElement('div'), { moveEventTarget: 'window' });
      await collect();
      expect([getListeners(), knownIds()]).to.deep.equal([[], []]);
    });

    itCollects('takes a manager with its frame', async () => {
      function dropFrame() {
        const frame = document.body.appendChild(document.createElement('iframe'));
        const own = new Manager(frame.contentDocument.body, { moveEventTarget: 'window' });
        frame.remove();
        return new WeakRef(own);
      }
      const references = [dropFrame()];
      await collect();
      expect(countAlive(references)).to.equal(0);
    });

    itCollects('leaves a manager that only its element holds', async () => {
      const handler = spy();
      new Manager(element).on('pointerup', handler);
      send('down');
      await collect();
      sendOutside('up');
      expect(handler.calls).to.have.length(1);
    });
  });
});
