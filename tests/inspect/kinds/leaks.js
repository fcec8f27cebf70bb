// Each scene mounts and unmounts a widget that leaks. Its mended twin does what the report advises.
// The comment on a line gives the finding that it must have, as "leaks <kind> <type> [<missed.reason>]".
import { request, withSetUp } from './stage.js';

const frame = () =>
  new Promise((resolve) => {
    requestAnimationFrame(resolve);
  });

function sleep(time) {
  return new Promise((resolve) => {
    setTimeout(resolve, time); // leaks timer setTimeout
  });
}

export const TIMERS = {
  interval({ isMended, beat, atEnd }) {
    const id = setInterval(beat, 20); // leaks timer setInterval
    if (isMended) clearInterval(id);
    atEnd(() => clearInterval(id));
  },

  idOverwritten({ isMended, beat, atEnd }) {
    const ids = [];
    function start() {
      ids.push(setInterval(beat, 20)); // leaks timer setInterval id
    }
    function stop() {
      for (const id of isMended ? ids : ids.slice(-1)) clearInterval(id);
    }
    [start, start, stop].forEach((step) => step());
    atEnd(() => ids.forEach(clearInterval));
  },

  otherTimerCleared({ isMended, beat, atEnd }) {
    const widget = { debounce: undefined };
    widget.clock = setInterval(beat, 20); // leaks timer setInterval
    clearTimeout(widget.debounce);
    if (isMended) clearInterval(widget.clock);
    atEnd(() => clearInterval(widget.clock));
  },

  timeoutLoop(props) {
    let id;
    function tick() {
      props.beat();
      if (!props.isOver) id = setTimeout(tick, 20); // leaks timer setTimeout
    }
    tick();
    if (props.isMended) clearTimeout(id);
  },

  unevenLoop(props) {
    let [id, count] = [undefined, 0];
    function tick() {
      props.beat();
      if (!props.isOver) id = setTimeout(tick, count++ % 2 ? 5 : 90); // leaks timer setTimeout
    }
    tick();
    if (props.isMended) clearTimeout(id);
  },

  async firstFrameIdKept(props) {
    let latest;
    function draw() {
      props.beat();
      if (!props.isOver) latest = requestAnimationFrame(draw); // leaks timer requestAnimationFrame id
    }
    const first = requestAnimationFrame(draw);
    await frame();
    cancelAnimationFrame(props.isMended ? latest : first);
  },

  pollRevivedByRequest(props) {
    let [id, isStopped] = [undefined, false];
    async function poll() {
      await request();
      if (isStopped || props.isOver) return;
      props.beat();
      id = setTimeout(poll, 20); // leaks timer setTimeout
    }
    const stop = () => void (isStopped = props.isMended);
    poll();
    clearTimeout(id);
    stop();
  },

  pollWithNewCallbacks(props) {
    let isStopped = false;
    function poll() {
      request(1).then(() => {
        if (isStopped || props.isOver) return;
        props.beat();
        setTimeout(() => poll(), 250); // leaks timer setTimeout
      });
    }
    poll();
    isStopped = props.isMended;
  },

  pollWithSharedCallback(props) {
    props.state.poll ??= async () => {
      await request(1);
      if (props.isMended || props.isOver) return;
      props.beat();
      setTimeout(props.state.poll, 250); // leaks timer setTimeout
    };
    props.state.poll();
  },

  sleepingLoop(props) {
    let isStopped = false;
    (async () => {
      while (!isStopped && !props.isOver) {
        props.beat();
        await sleep(20);
      }
    })();
    isStopped = props.isMended;
  },

  loopOfTwoLines(props) {
    let id;
    function draw() {
      props.beat();
      if (!props.isOver) id = setTimeout(() => void requestAnimationFrame(draw), 20); // leaks timer setTimeout
    }
    draw();
    if (props.isMended) clearTimeout(id);
  },
};

const withTwoBoxes = (scene) =>
  withSetUp((props) => {
    props.home.innerHTML = '<p style="height: 1px"></p><p style="height: 1px"></p>';
    let size = 1;
    props.poke = () => {
      for (const box of props.home.children) box.style.width = `${++size}px`;
    };
  }, scene);

export const OBSERVERS = {
  mutations: withTwoBoxes(({ isMended, home, beat, atEnd }) => {
    const observer = new MutationObserver(beat);
    observer.observe(home, { attributes: true, subtree: true }); // leaks observer MutationObserver
    if (isMended) observer.disconnect();
    atEnd(() => observer.disconnect());
  }),

  oneUnobserveForTwo: withTwoBoxes(({ isMended, home, beat, atEnd }) => {
    const observer = new ResizeObserver(beat);
    observer.observe(home.firstChild);
    observer.observe(home.lastChild); // leaks observer ResizeObserver target
    observer.unobserve(home.firstChild);
    if (isMended) observer.unobserve(home.lastChild);
    atEnd(() => observer.disconnect());
  }),

  madeAfterTeardown: withTwoBoxes(async ({ isMended, home, beat, atEnd }) => {
    let observer;
    const ready = request().then(() => {
      observer = new ResizeObserver(beat);
      observer.observe(home.firstChild); // leaks observer ResizeObserver
    });
    if (isMended) await ready;
    observer?.disconnect();
    await ready;
    atEnd(() => observer.disconnect());
  }),

  intersections(props) {
    const observer = new IntersectionObserver(props.beat);
    props.home.style = 'position: fixed; inset: 0';
    observer.observe(props.home); // leaks observer IntersectionObserver
    props.poke = () => (props.home.hidden = !props.home.hidden);
    if (props.isMended) observer.disconnect();
    props.atEnd(() => observer.disconnect());
  },

  marks(props) {
    const observer = new PerformanceObserver(props.beat);
    observer.observe({ type: 'mark' }); // leaks observer PerformanceObserver
    props.poke = () => performance.mark('poke');
    if (props.isMended) observer.disconnect();
    props.atEnd(() => observer.disconnect());
  },
};

/** @param insert is given a parent that has one child, and a new element. It may give the element that it made itself. */
const inserting = (insert, markup = '<p></p>') =>
  withSetUp(
    ({ home }) => (home.innerHTML = markup),
    (props) => {
      const count = () => props.home.querySelectorAll('*').length;
      const before = count();
      insert(props.home, document.createElement('aside'));
      if (props.isMended) [...props.home.querySelectorAll('aside, tr, option')].at(-1).remove();
      props.isLeft = () => count() > before;
    },
  );

function rangeIn(parent) {
  const range = new Range();
  range.setStart(parent, 0);
  return range;
}

const HTML = '<aside><b></b></aside>';

export const NODES = {
  appendChild: inserting((home, node) => void home.appendChild(node)), // leaks node aside
  insertBefore: inserting((home, node) => void home.insertBefore(node, home.firstChild)), // leaks node aside
  append: inserting((home, node) => void home.append('text', node)), // leaks node aside
  prepend: inserting((home, node) => void home.prepend(node)), // leaks node aside
  before: inserting((home, node) => void home.firstChild.before(node)), // leaks node aside
  afterText: inserting((home, node) => void home.firstChild.after(node), 'text'), // leaks node aside
  replaceChild: inserting((home, node) => void home.replaceChild(node, home.appendChild(new Text()))), // leaks node aside
  replaceWith: inserting((home, node) => void home.appendChild(new Comment()).replaceWith(node)), // leaks node aside
  replaceChildren: inserting((home, node) => void home.replaceChildren(...home.children, node)), // leaks node aside
  adjacentElement: inserting((home, node) => void home.insertAdjacentElement('beforeend', node)), // leaks node aside
  adjacentHtml: inserting((home) => void home.firstChild.insertAdjacentHTML('afterend', HTML)), // leaks node aside
  innerHtml: inserting((home) => void (home.innerHTML += HTML)), // leaks node aside
  outerHtml: inserting((home) => void (home.appendChild(new Image()).outerHTML = HTML)), // leaks node aside
  range: inserting((home, node) => void rangeIn(home).insertNode(node)), // leaks node aside
  fragment: inserting((home) => void home.append(rangeIn(home).createContextualFragment(HTML))), // leaks node aside
  row: inserting((home) => void home.firstChild.insertRow().insertCell(), '<table><tbody></table>'), // leaks node tr
  option: inserting((home) => void home.firstChild.add(new Option()), '<select></select>'), // leaks node option
  options: inserting((home) => void home.firstChild.options.add(new Option()), '<select></select>'), // leaks node option

  subtree: inserting((home, node) => {
    home.append(node); // leaks node aside
    node.appendChild(document.createElement('ul')).innerHTML = '<li></li><li></li>';
  }),

  movedOutOfItsWidget: inserting((home) => {
    const widget = document.createElement('div');
    widget.innerHTML = HTML;
    home.append(widget);
    home.append(widget.firstChild); // leaks node aside
    widget.remove();
  }),

  wrapperNeverUndone(props) {
    const field = (props.state.field ??= props.home.appendChild(document.createElement('div')));
    const wrapper = Object.assign(document.createElement('div'), { className: 'wrapper' });
    field.replaceWith(wrapper); // leaks node div
    wrapper.append(field);
    if (props.isMended) wrapper.replaceWith(field);
    props.isLeft = () => wrapper.isConnected;
  },

  inShadowRoot: withSetUp(
    ({ home, state }) => (state.root = home.attachShadow({ mode: 'closed' })),
    (props) => {
      props.state.root.innerHTML += '<style></style>'; // leaks node style
      if (props.isMended) props.state.root.lastChild.remove();
      props.isLeft = () => props.state.root.children.length > 0;
    },
  ),

  byCustomElement(props) {
    class Opener extends HTMLElement {
      connectedCallback() {
        this.popup = this.parentNode.appendChild(document.createElement('menu')); // leaks node menu
      }
    }
    if (!customElements.get('leaky-opener')) customElements.define('leaky-opener', Opener);
    const opener = props.home.appendChild(document.createElement('leaky-opener'));
    opener.remove();
    if (props.isMended) opener.popup.remove();
    props.isLeft = () => opener.popup.isConnected;
  },

  holderFromWarmUp(props) {
    props.state.holder ??= props.home.appendChild(document.createElement('ol'));
    const toast = props.state.holder.appendChild(document.createElement('li')); // leaks node li
    if (props.isMended) toast.remove();
    props.isLeft = () => toast.isConnected;
  },
};

export const OTHERS = {
  worker(props) {
    const worker = new Worker('data:text/javascript,onmessage = () => postMessage(0)'); // leaks connection Worker
    worker.onmessage = props.beat;
    props.poke = () => worker.postMessage(0);
    if (props.isMended) worker.terminate();
    props.atEnd(() => worker.terminate());
  },

  channel(props) {
    const channel = new BroadcastChannel('news'); // leaks connection BroadcastChannel
    channel.onmessage = props.beat;
    props.poke = () => {
      const sender = new BroadcastChannel('news');
      sender.postMessage(0);
      sender.close();
    };
    if (props.isMended) channel.close();
    props.atEnd(() => channel.close());
  },

  objectUrl(props) {
    const url = URL.createObjectURL(new Blob(['a'])); // leaks object-url createObjectURL
    if (props.isMended) URL.revokeObjectURL(url);
    props.isLeft = () => fetch(url).then(Boolean, () => false);
    props.atEnd(() => URL.revokeObjectURL(url));
  },

  onlyLastUrlRevoked(props) {
    const make = () => urls.push(URL.createObjectURL(new Blob(['a']))) > 0; // leaks object-url createObjectURL id
    const urls = [];
    [make, make].forEach((step) => step());
    for (const url of props.isMended ? urls : urls.slice(-1)) URL.revokeObjectURL(url);
    props.isLeft = () => fetch(urls[0]).then(Boolean, () => false);
    props.atEnd(() => URL.revokeObjectURL(urls[0]));
  },
};

export const LEAKS = { ...TIMERS, ...OBSERVERS, ...NODES, ...OTHERS };
