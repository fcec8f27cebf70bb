import { allowLeaks } from 'eventador/inspect';
import * as react16 from 'react-16';
import * as react17 from 'react-17';
import * as react18 from 'react-18';

for (const { React, render } of [react16, react17, react18]) {
  const { createElement: h, useEffect, useState } = React;

  /** Resolves with the container, once the effects have run. */
  function show(Component) {
    const container = document.body.appendChild(document.createElement('div'));
    allowLeaks(['div']);
    return new Promise((resolve) => render(h(Component, { onDone: () => resolve(container) }), container));
  }

  describe(`React ${React.version}`, () => {
    it('forgets an effect', () =>
      show(({ onDone }) => {
        useEffect(() => {
          const onResize = () => {};
          window.addEventListener('resize', onResize); // site: forgets an effect
          onDone();
          return () => window.removeEventListener('resize', onResize);
        }, []);
        return null;
      }));

    it('leaks from an effect whose component has gone', () => {
      function Child({ onAdded }) {
        useEffect(() => {
          window.addEventListener('scroll', () => {}); // site: leaks from an effect whose component has gone
          onAdded();
        }, []);
        return null;
      }
      return show(({ onDone }) => {
        const [isShown, setShown] = useState(true);
        useEffect(() => void (isShown || onDone()));
        return isShown && h(Child, { onAdded: () => setShown(false) });
      });
    });

    it('forgets an interval of a button', async () => {
      const container = await show(({ onDone }) => {
        useEffect(() => void onDone());
        return h('button', { onClick: () => setInterval(() => {}, 1000) }); // site: forgets an interval of a button
      });
      container.firstChild.click();
    });
  });
}
