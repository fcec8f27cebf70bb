// For every runner. A test's first word says what is expected of it, and a comment marks the line of its finding.
import { act, cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { mount } from '@vue/test-utils';
import { allowLeaks, findGrowth } from 'eventador/inspect';
import { deepEqual, equal } from 'node:assert/strict';
import { useEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import sinon from 'sinon';
import { h, onMounted, onUnmounted, ref, Teleport, Transition } from 'vue';

const HOUR = 3_600_000;

afterEach(() => cleanup());

function Dialog() {
  const [text, setText] = useState('');
  const [saved, setSaved] = useState('');
  useEffect(() => {
    const timeout = setTimeout(() => setSaved(text), 30);
    const interval = setInterval(() => {}, HOUR);
    const frame = requestAnimationFrame(() => {});
    const observer = new MutationObserver(() => {});
    observer.observe(document.body, { childList: true });
    return () => {
      clearTimeout(timeout);
      clearInterval(interval);
      cancelAnimationFrame(frame);
      observer.disconnect();
    };
  }, [text]);
  const form = (
    <form>
      <input aria-label="Name" value={text} onChange={({ target }) => setText(target.value)} />
      <select aria-label="Size">
        <option>S</option>
        <option>M</option>
      </select>
      <output>{saved && `Saved ${saved}`}</output>
    </form>
  );
  return createPortal(form, document.body);
}

it('passes with Testing Library and user-event', async () => {
  const user = userEvent.setup();
  render(<Dialog />);
  await user.type(screen.getByLabelText('Name'), 'Ada');
  await user.tripleClick(screen.getByLabelText('Name'));
  await user.copy();
  await user.tab();
  await user.selectOptions(screen.getByLabelText('Size'), 'M');
  await waitFor(() => screen.getByText('Saved Ada'), { timeout: 30_000 });
  window.localStorage.setItem('name', 'Ada');
  window.location.hash = 'saved';
});

it('passes with timers pending on a fake clock', () => {
  const clock = sinon.useFakeTimers({
    toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'],
  });
  const { unmount } = render(<Dialog />);
  fireEvent.change(screen.getByLabelText('Name'), { target: { value: 'Bo' } });
  act(() => void clock.tick(30));
  equal(screen.getByRole('status').textContent, 'Saved Bo');
  setInterval(() => {}, 10);
  unmount();
  clock.restore();
});

it('passes with Vue Test Utils', async () => {
  const Menu = {
    setup() {
      const isOpen = ref(false);
      let interval;
      onMounted(() => (interval = setInterval(() => {}, HOUR)));
      onUnmounted(() => clearInterval(interval));
      return () => [
        h('button', { onClick: () => (isOpen.value = true) }),
        h(Teleport, { to: 'body' }, [h(Transition, () => isOpen.value && h('menu'))]),
      ];
    },
  };
  const wrapper = mount(Menu, { attachTo: document.body });
  await wrapper.find('button').trigger('click');
  equal(document.querySelectorAll('menu').length, 1);
  wrapper.unmount();
});

it('leaks the interval of a button, whose clean-up has the id from the mount', () => {
  function Repeater() {
    const interval = useRef();
    useEffect(() => {
      const id = interval.current;
      return () => clearInterval(id);
    }, []);
    function start() {
      interval.current = setInterval(() => {}, HOUR); // site: leaks the interval of a button, whose clean-up has the id from the mount
    }
    return <button onMouseDown={start} />;
  }
  render(<Repeater />);
  fireEvent.mouseDown(screen.getByRole('button'));
});

it('leaks a timeout', () => {
  setTimeout(() => {}, HOUR); // site: leaks a timeout
});

it('leaks an observer', () => {
  new MutationObserver(() => {}).observe(document.body, { childList: true }); // site: leaks an observer
});

it('leaks markup', () => {
  document.body.insertAdjacentHTML('beforeend', '<p><b>Saved</b></p>'); // site: leaks markup
});

const banner = document.createElement('aside');
const onResize = () => {};
function showBanner() {
  document.body.append(banner); // site: leaks an element of the module
}
function followSize() {
  window.addEventListener('resize', onResize); // site: leaks a function of the module
}
for (const time of ['first', 'second']) {
  describe(`for the ${time} time`, () => {
    it('leaks an element of the module', showBanner);
    it('leaks a function of the module', followSize);
  });
}

it('passes where it removes that function again', () => {
  followSize();
  window.removeEventListener('resize', onResize);
});

describe('a loop', () => {
  const rounds = { before: 0, test: 0 };
  let isOver = false;
  async function poll(name) {
    while (!isOver) {
      rounds[name]++;
      await new Promise((resolve) => setTimeout(resolve, 5)); // site: leaks in the test that starts it
    }
  }
  (globalThis.beforeAll ?? before)(() => void poll('before'));
  (globalThis.afterAll ?? after)(() => void (isOver = true));

  it('leaks in the test that starts it', () => void poll('test'));

  it('passes in a later test, through which it goes on', async () => {
    const start = { ...rounds };
    while (rounds.before < start.before + 2 || rounds.test < start.test + 2)
      await new Promise((resolve) => setTimeout(resolve, 5));
  });
});

it('passes where it looks for growing timers itself', async () => {
  const stops = [];
  function start() {
    const interval = setInterval(() => {}, HOUR);
    stops.push(() => clearInterval(interval));
  }
  const findings = await findGrowth(start, { kinds: ['timer'], settle: 0 });
  for (const stop of stops) stop();
  deepEqual(
    findings.map(({ type }) => type),
    ['setInterval'],
  );
});

describe('allowLeaks', () => {
  it('passes when it is excused wholly', () => {
    window.addEventListener('copy', () => {});
    allowLeaks();
  });

  it('leaks what is not excused', () => {
    allowLeaks(['copy']);
    window.addEventListener('copy', () => {});
    window.addEventListener('cut', () => {}); // site: leaks what is not excused
  });

  it('leaks in the test after', () => {
    window.addEventListener('copy', () => {}); // site: leaks in the test after
  });
});
