// One suite for every runner. The tests whose titles begin with "leaks" should fail, and no others.
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expectNoGrowth } from 'eventador/inspect';
import $ from 'jquery-3';
import mediumZoom from 'medium-zoom';
import { equal, rejects } from 'node:assert/strict';
import { useEffect, useState } from 'react';
import sinon from 'sinon';
import tippy from 'tippy.js';

const interop = (module) => module.default ?? module;

function Tidy() {
  // The arrow gives what `removeEventListener` gives, which React wants to be undefined.
  useEffect(() => {
    const onResize = () => {};
    window.addEventListener('resize', onResize);
    return () => window.removeEventListener('resize', onResize);
  }, []);
  return <input aria-label="Name" />;
}

function Forgetful() {
  useEffect(() => {
    window.addEventListener('resize', () => {}); // site: leaks in an effect
  }, []);
  return null;
}

function Menu() {
  const [isOpen, setOpen] = useState(false);
  function open() {
    setOpen(true);
    document.addEventListener('keydown', setOpen.bind(null, false)); // site: leaks under a click of user-event
  }
  return <button onClick={open}>{isOpen ? 'Close' : 'Open'}</button>;
}

const cleanUps = [];
afterEach(() => cleanUps.splice(0).forEach((cleanUp) => cleanUp()));

it('leaves the unmounting to Testing Library', async () => {
  render(<Tidy />);
  await userEvent.setup().type(screen.getByRole('textbox'), 'Ada');
  equal(document.querySelector('input:focus').value, 'Ada');
});

it('leaks in an effect', () => {
  render(<Forgetful />);
});

it('leaks under a click of user-event', async () => {
  render(<Menu />);
  await userEvent.click(screen.getByText('Open'));
});

it("cleans up in the file's afterEach", () => {
  const onScroll = () => {};
  equal(document.addEventListener('scroll', onScroll), undefined);
  cleanUps.push(() => document.removeEventListener('scroll', onScroll));
});

it('leaks in spite of a removal', () => {
  document.body.addEventListener('wheel', () => {}); // site: leaks in spite of a removal
  document.body.removeEventListener('wheel', () => {}); // missed: leaks in spite of a removal
});

it('leaks through a spy, under fake timers', () => {
  const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const spy = sinon.spy(document, 'addEventListener');
  document.addEventListener('copy', () => {}); // site: leaks through a spy, under fake timers
  cleanUps.push(() => spy.restore());
  clock.restore();
});

it('leaks a handler of jQuery', () => {
  $(window).on('hashchange', () => {}); // site: leaks a handler of jQuery
});

it('leaks another behind the same listener', () => {
  $(window).on('hashchange', () => {}); // site: leaks another behind the same listener
});

describe('with a node that jQuery knew before', () => {
  it('leaks its first handler', () => {
    $('body').on('cut', () => {});
  });

  it('leaks a second, without a new listener', () => {
    $('body').on('cut', () => {}); // site: leaks a second, without a new listener
  });
});

it('drops a node with its listener, aborts a signal, and uses an ignored type', () => {
  document.createElement('p').addEventListener('click', () => {});
  const controller = new AbortController();
  window.addEventListener('blur', () => {}, { signal: controller.signal });
  controller.abort();
  window.matchMedia?.('(min-width: 1px)').addEventListener('change', () => {});
  window.addEventListener('accepted', () => {});
});

describe('a library', () => {
  for (const time of ['first', 'second']) {
    it(`makes and destroys a tooltip for the ${time} time`, () => {
      interop(tippy)(document.createElement('button')).destroy();
    });
  }

  it('gets away with it once', () => {
    interop(mediumZoom)().detach();
  });

  it('leaks from the same line again', () => {
    interop(mediumZoom)().detach(); // site: leaks from the same line again
  });
});

it('can look for growth itself', async () => {
  const listeners = [];
  function subscribe() {
    listeners.push(() => {});
    window.addEventListener('online', listeners.at(-1));
  }
  await expectNoGrowth(() => render(<Tidy />).unmount(), { settle: 0 });
  await rejects(
    expectNoGrowth(subscribe, { settle: 0 }),
    /"online" on window, added once per run\n.*suite\.jsx/,
  );
  for (const listener of listeners) window.removeEventListener('online', listener);
});
