import { evaluate, printTable, script } from '../tools.js';

const PROGRAM = `
  import { shortcuts } from 'eventador/interactions';
  import { ratio, time } from '../bench/page/timing.js';
  window.tools = { shortcuts, ratio, time };`;

/** Runs in the page. The oldest layer has the binding that is pressed, so that all the others are asked first. */
async function measurePresses() {
  const { shortcuts, ratio, time } = window.tools;
  const PRESSES = 2000;
  const keys = [...'abcdefhijklmnopqrstuvwxyz0123456789'];
  const modifiers = ['', 'Shift+', 'Alt+', 'Alt+Shift+'].flatMap((some) => [
    some,
    `Control+${some}`,
    `Meta+${some}`,
  ]);
  const chords = modifiers.flatMap((some) => keys.map((key) => some + key));
  const others = [
    ...chords.slice(1),
    ...['g', 'F2'].flatMap((first) => chords.slice(1).map((key) => `${first} ${key}`)),
  ];
  let calls = 0;

  function open(layerCount, size) {
    return Array.from({ length: layerCount }, (_, layer) => {
      const own = layer === 0 ? ['a', 'g a', 'Escape'] : ['Escape'];
      const rest = others.filter((_, index) => index % layerCount === layer).slice(0, size - own.length);
      return shortcuts(Object.fromEntries([...own, ...rest].map((entry) => [entry, () => calls++])));
    });
  }

  function timePresses(pressed, callsEach, layerCount, size) {
    const closers = open(layerCount, size);
    const events = Array.from({ length: PRESSES }, (_, index) => {
      const [key, code] = pressed[index % pressed.length];
      return new KeyboardEvent('keydown', { key, code, bubbles: true, cancelable: true });
    });
    calls = 0;
    const taken = time(() => events.forEach((event) => document.body.dispatchEvent(event)));
    closers.forEach((close) => close());
    if (calls !== PRESSES * callsEach) throw new Error(`${calls} shortcuts ran.`);
    return taken;
  }

  const CASES = {
    'A key with no binding': [[['Home', 'Home']], 0],
    'A key of the oldest layer': [[['a', 'KeyA']], 1],
    'A key that every layer has': [[['Escape', 'Escape']], 1],
    'A sequence whose start every layer has': [
      [
        ['g', 'KeyG'],
        ['a', 'KeyA'],
      ],
      0.5,
    ],
  };
  const ratios = {};
  const microseconds = {};
  for (const [name, [pressed, callsEach]] of Object.entries(CASES)) {
    const many = () => timePresses(pressed, callsEach, 20, 50);
    ratios[name] = await ratio(many, () => timePresses(pressed, callsEach, 1, 10), {
      rounds: 21,
      warmUps: 5,
    });
    microseconds[name] = await ratio(many, () => PRESSES / 1000, { rounds: 11, warmUps: 0 });
  }
  return { Microseconds: microseconds, 'Times 10 bindings in one layer': ratios };
}

/** Runs in the page. Linear cost gives a ratio of 10. */
async function measureLayers() {
  const { shortcuts, ratio, time } = window.tools;
  const bindings = { Escape() {}, 'g i'() {} };
  const CASES = {
    'Closed oldest first': [{}, (closers) => closers],
    'Closed newest first': [{}, (closers) => closers.reverse()],
    'Modal, with a target': [{ modal: true, target: document.body }, (closers) => closers],
  };
  const milliseconds = {};
  const ratios = {};
  for (const [name, [options, inOrder]] of Object.entries(CASES)) {
    const openAndClose = (length) => () =>
      time(() =>
        inOrder(Array.from({ length }, () => shortcuts(bindings, options))).forEach((close) => close()),
      );
    ratios[name] = await ratio(openAndClose(10_000), openAndClose(1000), { rounds: 7, warmUps: 2 });
    milliseconds[name] = await ratio(openAndClose(10_000), () => 1, { rounds: 3, warmUps: 0 });
  }
  return { Milliseconds: milliseconds, 'Times 1,000 layers': ratios };
}

export default async function measure() {
  printTable(
    'A press, with 1,000 bindings in 20 layers',
    await evaluate([await script(PROGRAM)], measurePresses),
  );
  printTable('Opening and closing 10,000 layers', await evaluate([await script(PROGRAM)], measureLayers));
}
