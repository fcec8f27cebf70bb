/* global expect */
// The core's behaviour, for any runner with Jest's API. `mocks` is its `jest` or `vi`.
module.exports = function describeCore(Eventador, { expectNoLeaks, getHandlers, monitor, record }, mocks) {
  const { addListener, getListeners, listen, removeListener, removeListeners, scope, upgrade } = Eventador;
  const fire = (target, type = 'x') =>
    target.dispatchEvent(new Event(type, { bubbles: true, cancelable: true }));
  const press = (target, init) =>
    target.dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, ...init }));
  let callback, warn;

  function mount(html = '<p></p>') {
    document.body.innerHTML = html;
    return document.body.firstChild;
  }

  beforeEach(() => {
    callback = mocks.fn();
    warn = mocks.spyOn(console, 'warn');
  });

  afterEach(() => {
    const warnings = [...warn.mock.calls];
    mocks.useRealTimers();
    mocks.restoreAllMocks();
    removeListeners(getListeners().map(({ id }) => id));
    expect(warnings).toEqual([]);
  });

  const TARGETS = {
    window: () => window,
    document: () => document,
    'an element': () => mount(),
    'a form': () => mount('<form></form>'),
    'an EventTarget': () => new document.defaultView.EventTarget(),
  };

  for (const [name, getTarget] of Object.entries(TARGETS)) {
    test(`ids, options and removal work on ${name}`, () => {
      const target = getTarget();
      const id = target.addEventListener('x', callback, { max: 2 });
      expect(getListeners(target).map((listener) => listener.id)).toContain(id);
      [1, 2, 3].forEach(() => fire(target));
      expect(removeListener(addListener(target, 'x', callback, { max: 2 }))).toBe(true);
      const plain = target.addEventListener('x', callback);
      expect(target.removeEventListener('x', callback)).toBe(plain);
      expect(removeListener(target.eventadorListener('x', callback))).toBe(true);
      target.addEventListener('x', callback, { once: true });
      [1, 2].forEach(() => fire(target));
      expect(callback).toHaveBeenCalledTimes(3);
      expect(getListeners({ type: 'x' })).toEqual([]);
    });

    test(`a signal ends a listener on ${name}, and adds none to the list`, () => {
      const [target, controller] = [getTarget(), new AbortController()];
      const before = getListeners().length;
      target.addEventListener('x', callback, { signal: controller.signal });
      expect(getListeners()).toHaveLength(before + 1);
      controller.abort();
      fire(target);
      expect([callback.mock.calls.length, getListeners().length]).toEqual([0, before]);
    });
  }

  test('the global function is patched too', () => {
    expect(getListeners(addEventListener('x', callback))[0].target === window).toBe(true);
  });

  test('a leak on the window or the document is found', async () => {
    for (const target of [window, document])
      await expect(expectNoLeaks(() => void target.addEventListener('x', callback))).rejects.toThrow(
        'left behind',
      );
  });

  test('keys, held keys, noTyping and delegate work', () => {
    const root = mount('<div><p contenteditable="true"></p><button></button></div>');
    const [editor, button] = root.children;
    window.addEventListener('keydown', callback, { keys: 'Control+Alt+s', noTyping: true });
    for (const target of [editor, button])
      press(target, { key: 's', code: 'KeyS', ctrlKey: true, altKey: true });
    expect(callback).toHaveBeenCalledTimes(1);
    root.addEventListener('x', callback, { keys: 'a', delegate: 'button' });
    fire(button);
    press(button, { key: 'a', code: 'KeyA' });
    [button, editor].forEach((target) => fire(target));
    expect(callback).toHaveBeenCalledTimes(2);
  });

  test('scope, upgrade, listen and within work', () => {
    const root = mount('<form><p></p></form>');
    const endRule = upgrade({ type: 'x' }, { max: 1 });
    const widget = scope(() =>
      [window, root.firstChild].map((target) => listen(target, ['x', 'y'], callback)),
    );
    endRule();
    expect(getListeners({ within: root })).toHaveLength(2);
    [1, 2].forEach(() => fire(window));
    expect([callback.mock.calls.length, widget.remove()]).toEqual([1, 2]);
  });

  test('a spy sees one call for one with options, and nothing else is left', () => {
    const spies = ['addEventListener', 'removeEventListener'].map((name) => mocks.spyOn(window, name));
    window.addEventListener('click', callback, { max: 1, keys: 'Shift' });
    window.addEventListener('x', callback, { once: true });
    expect(spies.map(({ mock }) => mock.calls.length)).toEqual([2, 0]);
    expect(getListeners(window).map(({ type }) => type)).toEqual(['click', 'x']);
  });

  test('a spy on the prototype sees one call too', () => {
    const spy = mocks.spyOn(EventTarget.prototype, 'addEventListener');
    new EventTarget().addEventListener('x', callback, { max: 1 });
    expect(spy).toHaveBeenCalledTimes(1);
  });

  test('a listener that was added under a spy is removed after it', () => {
    const spies = ['addEventListener', 'removeEventListener'].map((name) => mocks.spyOn(window, name));
    const id = addListener(window, 'x', callback);
    spies.forEach((spy) => spy.mockRestore());
    expect(removeListener(id)).toBe(true);
    fire(window);
    expect(callback).not.toHaveBeenCalled();
    expect(typeof window.addEventListener('x', callback)).toBe('string');
  });

  for (const options of [{ debounce: 50 }, { throttle: 50, noLeading: true }]) {
    test(`fake timers drive ${JSON.stringify(options)}, also after others went with its call`, () => {
      window.addEventListener('x', callback, options);
      mocks.useFakeTimers();
      fire(window);
      mocks.useRealTimers();
      mocks.useFakeTimers();
      fire(window);
      mocks.advanceTimersByTime(49);
      expect(callback).toHaveBeenCalledTimes(0);
      mocks.advanceTimersByTime(1);
      expect(callback).toHaveBeenCalledTimes(1);
    });
  }

  test('the inspector follows an event to the window', async () => {
    const element = mount();
    element.addEventListener('x', function onElement() {});
    window.addEventListener('x', function onWindow(event) {
      event.preventDefault();
    });
    const [recording, stopMonitor] = [record({ type: 'x' }), monitor({ type: 'x' }, callback)];
    fire(element);
    stopMonitor();
    const [{ calls, prevented }, ...others] = await recording.stop();
    const handlers = getHandlers(element, { type: 'x', path: true });
    expect(handlers.map((handler) => handler.callback.name)).toEqual(['onElement', 'onWindow']);
    expect(calls.map(({ name, target, outcome }) => `${name} ${target} ${outcome}`)).toEqual([
      'onElement p called',
      'onWindow window called',
    ]);
    expect([prevented.name, others.length, callback.mock.calls.length]).toEqual([
      expect.stringContaining('onWindow'),
      0,
      1,
    ]);
  });

  test('a check throws once the patch is off, and works when it is back', async () => {
    Eventador.uninstall();
    expect(window.addEventListener('y', () => {})).toBe(undefined);
    await expect(expectNoLeaks(() => {})).rejects.toThrow('needs the patch');
    Eventador.install();
    await expectNoLeaks(() => {});
  });
};
