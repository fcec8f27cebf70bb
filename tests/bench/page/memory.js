// Ways for listeners to live and to go. Each runs on elements that the page keeps, unless it drops them itself.
const callbackFor = (element) => () => element;

export const LIFETIMES = {
  Removed(elements) {
    for (const id of elements.map((element) => element.addEventListener('x', callbackFor(element))))
      Eventador.removeListener(id);
  },
  'Fired once'(elements) {
    for (const element of elements) element.addEventListener('x', callbackFor(element), { once: true });
    for (const element of elements) element.dispatchEvent(new Event('x'));
  },
  Aborted(elements) {
    const controller = new AbortController();
    for (const element of elements)
      element.addEventListener('x', callbackFor(element), { signal: controller.signal });
    controller.abort();
  },
  'Dropped with their element, under a signal that lives on'({ length }) {
    const { signal } = (window.controller ??= new AbortController());
    for (let count = 0; count < length; count++) {
      const element = document.createElement('div');
      element.addEventListener('x', callbackFor(element), { signal });
    }
  },
};

export const addLive = (elements) =>
  elements.forEach((element) => element.addEventListener('x', callbackFor(element)));
