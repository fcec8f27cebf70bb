// Tests that do not unmount. Those that begin with "forgets" have a finding with `neverUnmounted`.
import { act, fireEvent, render, renderHook } from '@testing-library/react/pure.js';
import { mount } from '@vue/test-utils';
import { Component, StrictMode, useEffect, useLayoutEffect } from 'react';
import { createPortal } from 'react-dom';
import { effectScope, h, nextTick, onMounted, onScopeDispose, onUnmounted, ref, watch } from 'vue';

const HOUR = 3_600_000;

describe('React', () => {
  function useKeys() {
    useEffect(() => {
      const onKey = () => {};
      document.addEventListener('keydown', onKey); // site: forgets a hook
      return () => document.removeEventListener('keydown', onKey);
    }, []);
  }
  function Keys() {
    useKeys();
    return null;
  }
  function Leaky() {
    useLayoutEffect(() => {
      window.addEventListener('scroll', () => {}); // site: leaks from a child that has gone
    }, []);
    return null;
  }

  it('forgets a hook', () => void renderHook(useKeys));

  it('forgets a component in strict mode, whose sibling has gone', () => {
    const Quiet = () => void useEffect(() => {});
    const tree = (sibling) => (
      <StrictMode>
        <Keys />
        {sibling}
      </StrictMode>
    );
    render(tree(<Quiet />)).rerender(tree());
  });

  it('leaks from a child that has gone', () => {
    function Parent({ children }) {
      useEffect(() => {});
      return <div>{children}</div>;
    }
    render(
      <Parent>
        <Leaky />
      </Parent>,
    ).rerender(<Parent />);
  });

  it("leaks in the test's own code", () => {
    const { rerender } = render(<p />);
    act(() => window.addEventListener('blur', () => {})); // site: leaks in the test's own code
    rerender(<p>again</p>);
  });

  it('leaks though still mounted, where its clean-up has missed', () => {
    function Wrong({ step }) {
      useEffect(() => {
        const onWheel = () => {};
        document.addEventListener('wheel', onWheel, true); // site: leaks though still mounted, where its clean-up has missed
        return () => document.removeEventListener('wheel', onWheel);
      }, [step]);
    }
    render(<Wrong step={1} />).rerender(<Wrong step={2} />);
  });

  it('forgets a class', () => {
    class Clock extends Component {
      componentDidMount() {
        this.interval = setInterval(() => {}, HOUR); // site: forgets a class
      }
      componentWillUnmount() {
        clearInterval(this.interval);
      }
      render() {
        return null;
      }
    }
    render(<Clock />);
  });

  it('forgets what a handler has started', () => {
    const Start = () => <button onClick={() => setInterval(() => {}, HOUR)} />; // site: forgets what a handler has started
    fireEvent.click(render(<Start />).container.firstChild);
  });

  it('forgets what an effect adds later', async () => {
    function Outside({ onReady }) {
      useEffect(() => {
        const onPress = (event) => event.stopPropagation();
        const timeout = setTimeout(() => onReady(document.addEventListener('pointerdown', onPress))); // site: forgets what an effect adds later
        return () => {
          clearTimeout(timeout);
          document.removeEventListener('pointerdown', onPress);
        };
      }, []);
    }
    await new Promise((resolve) => render(<Outside onReady={resolve} />));
  });

  it('passes with a portal that it unmounts', () => {
    render(createPortal(<dialog />, document.body)).unmount();
  });
});

describe('Vue', () => {
  function useOnline() {
    const onOnline = () => {};
    window.addEventListener('online', onOnline); // site: forgets the scope of a composable
    onScopeDispose(() => window.removeEventListener('online', onOnline), true);
  }

  it('forgets a component', () => {
    mount({
      setup() {
        const onResize = () => {};
        onMounted(() => window.addEventListener('resize', onResize)); // site: forgets a component
        onUnmounted(() => window.removeEventListener('resize', onResize));
        return () => null;
      },
    });
  });

  it('forgets what a watcher has started', async () => {
    const isOn = ref(false);
    mount({
      setup() {
        watch(isOn, () => setInterval(() => {}, HOUR)); // site: forgets what a watcher has started
        return () => null;
      },
    });
    isOn.value = true;
    await nextTick();
  });

  it('forgets the scope of a composable', () => useOnline());

  it('passes with a composable in a scope', () => {
    const scope = effectScope();
    scope.run(useOnline);
    scope.stop();
  });

  it('leaks from a composable whose scope was stopped', () => {
    const useOffline = () => window.addEventListener('offline', () => {}); // site: leaks from a composable whose scope was stopped
    const scope = effectScope();
    scope.run(() => useOffline());
    scope.stop();
  });

  it('leaks from a child of Vue that has gone', async () => {
    const Child = {
      mounted: () => window.addEventListener('focus', () => {}), // site: leaks from a child of Vue that has gone
      render: () => null,
    };
    const isShown = ref(true);
    mount({ render: () => h('div', isShown.value ? [h(Child)] : []) });
    isShown.value = false;
    await nextTick();
  });

  it("leaks in the test's own code beside Vue", () => {
    mount({ render: () => h('p') });
    window.addEventListener('paste', () => {}); // site: leaks in the test's own code beside Vue
  });
});
