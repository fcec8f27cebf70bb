// Scenes that look like leaks, and are not.
import { request, withSetUp } from './stage.js';

const make = (tag) => document.createElement(tag);
const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));
const rows = (count) => '<li></li>'.repeat(count);

export const LOOK_ALIKES = {
  longTimeout({ beat, atEnd }) {
    const id = setTimeout(beat, 60_000);
    atEnd(() => clearTimeout(id));
  },
  shortTimeouts({ beat }) {
    for (const delay of [0, 30, 300]) setTimeout(beat, delay);
  },
  debounce({ state, beat }) {
    clearTimeout(state.id);
    state.id = setTimeout(beat, 400);
  },
  timeoutAfterRequest({ beat }) {
    request(40).then(() => setTimeout(beat, 10));
  },
  shortStepThenLong({ beat, atEnd }) {
    function wait(delay, next) {
      const id = setTimeout(() => next(), delay);
      atEnd(() => clearTimeout(id));
    }
    wait(60, () => wait(60_000, beat));
  },
  threeRetries() {
    const retry = (left) => left > 0 && request().then(() => setTimeout(retry, 40, left - 1));
    retry(3);
  },
  threeSleeps() {
    (async () => {
      for (let step = 0; step < 3; step++) await pause(60);
    })();
  },
  animationThatEnds() {
    const endsAt = performance.now() + 500;
    const step = () => performance.now() < endsAt && requestAnimationFrame(step);
    step();
  },
  intervalThatEndsAtOnce() {
    return new Promise((resolve) => {
      const id = setInterval(() => resolve(clearInterval(id)), 1);
    });
  },
  intervalStartedOnce({ state, beat, atEnd }) {
    state.id ??= setInterval(beat, 50);
    atEnd(() => clearInterval(state.id));
  },
  intervalReplaced({ state, beat, atEnd }) {
    clearInterval(state.id);
    state.id = setInterval(beat, 50);
    atEnd(() => clearInterval(state.id));
  },
  intervalClearedAsTimeout({ beat }) {
    clearTimeout(setInterval(beat, 50));
  },
  poolOfIntervals: withSetUp(
    ({ state, beat, atEnd }) => {
      state.ids = Array.from({ length: 20 }, () => setInterval(beat, 1e6));
      atEnd(() => state.ids.forEach(clearInterval));
    },
    ({ state, beat }) => {
      state.ids.push(setInterval(beat, 1e6));
      clearInterval(state.ids.shift());
    },
  ),
  loopStartedOnce(props) {
    const draw = () => props.isOver || requestAnimationFrame(draw);
    props.state.id ??= draw();
  },
  loopReplaced(props) {
    const token = (props.state.token = {});
    async function poll() {
      await request();
      if (props.state.token === token && !props.isOver) setTimeout(poll, 10);
    }
    poll();
  },

  observedAgain({ state, home, beat, atEnd }) {
    state.observer ??= new MutationObserver(beat);
    state.observer.observe(home, { childList: true });
    atEnd(() => state.observer.disconnect());
  },
  observerReplaced({ state, home, beat, atEnd }) {
    state.observer?.disconnect();
    state.observer = new ResizeObserver(beat);
    state.observer.observe(home);
    atEnd(() => state.observer.disconnect());
  },
  sharedObserver({ state, home, beat }) {
    const row = home.appendChild(make('p'));
    state.observer ??= new IntersectionObserver(beat);
    state.observer.observe(row);
    state.observer.unobserve(row);
    row.remove();
  },
  neverObserving({ beat }) {
    new MutationObserver(beat).takeRecords();
  },
  observedRowsInRotation: withSetUp(
    ({ home }) => (home.innerHTML = rows(20)),
    ({ state, home, beat, atEnd }) => {
      state.observer ??= new ResizeObserver(beat);
      state.observer.observe(home.appendChild(make('li')));
      state.observer.unobserve(home.firstChild);
      home.firstChild.remove();
      atEnd(() => state.observer.disconnect());
    },
  ),

  contentReplaced({ home }) {
    home.innerHTML = rows(3);
  },
  childrenReplaced({ home }) {
    home.textContent = '';
    home.append(make('h1'), make('p'));
  },
  nextCellReplaced: withSetUp(
    ({ home }) => (home.innerHTML = '<p><i></i></p>'.repeat(10)),
    ({ home }) => home.querySelector('i').replaceWith(make('b')),
  ),
  holderMadeOnce({ state, home }) {
    state.holder ??= home.appendChild(make('div'));
    state.holder.appendChild(make('dialog')).remove();
  },
  elementUsedAgain({ state, home }) {
    home.append((state.tip ??= make('div')));
  },
  fullLogFromWarmUp({ state, home }) {
    state.log ??= home.appendChild(Object.assign(make('ol'), { innerHTML: rows(20) }));
    state.log.append(make('li'));
    state.log.firstChild.remove();
  },
  carouselFromWarmUp({ state, home }) {
    state.slides ??= home.appendChild(Object.assign(make('ol'), { innerHTML: rows(20) }));
    state.slides.append(state.slides.firstChild);
  },
  olderRowsMoved: withSetUp(
    ({ home }) => (home.innerHTML = `<ol>${rows(20)}</ol><ul></ul>`),
    ({ home }) => home.lastChild.append(home.firstChild.firstChild),
  ),
  outsideTheDocument({ state }) {
    (state.cache ??= make('div')).append(make('p'));
  },
  onlyText({ home }) {
    home.append('text', new Comment());
  },

  channelOpenedOnce({ state, beat, atEnd }) {
    state.channel ??= Object.assign(new BroadcastChannel('once'), { onmessage: beat });
    atEnd(() => state.channel.close());
  },
  poolOfChannels: withSetUp(
    ({ state, atEnd }) => {
      state.pool = Array.from({ length: 20 }, () => new BroadcastChannel('pool'));
      atEnd(() => state.pool.forEach((channel) => channel.close()));
    },
    ({ state, beat }) => {
      state.pool.push(Object.assign(new BroadcastChannel('pool'), { onmessage: beat }));
      state.pool.shift().close();
    },
  ),
  urlReplaced({ state }) {
    URL.revokeObjectURL(state.url);
    state.url = URL.createObjectURL(new Blob());
  },
  poolOfUrls: withSetUp(
    ({ state }) => (state.urls = Array.from({ length: 20 }, () => URL.createObjectURL(new Blob()))),
    ({ state }) => {
      state.urls.push(URL.createObjectURL(new Blob()));
      URL.revokeObjectURL(state.urls.shift());
    },
  ),
};
