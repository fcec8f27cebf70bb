// Cycles with real widgets, closed well and badly. A comment `site: name` marks the line that a finding should name,
// and `missed: name` the removal that failed. Whether a cycle leaks is not said here: the browser is asked.
import AOS from 'aos';
import { BarController, BarElement, CategoryScale, Chart, LinearScale } from 'chart.js';
import flatpickr from 'flatpickr';
import { gsap } from 'gsap';
import $ from 'jquery-3';
import mediumZoom from 'medium-zoom';
import { createElement, useEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import Rellax from 'rellax';
import tippy from 'tippy.js';
import TomSelect from 'tom-select';

Chart.register(BarController, BarElement, CategoryScale, LinearScale);

const wait = (time) => new Promise((resolve) => setTimeout(resolve, time));

/** Shows markup for a moment. `open` gets its first element, and may give a teardown. */
async function show(html, open) {
  const holder = document.body.appendChild(document.createElement('div'));
  holder.innerHTML = html;
  const close = open(holder.firstElementChild);
  await wait(30);
  close?.();
  holder.remove();
}

const IMAGE = '<img alt="" width="20" height="20">';
const SELECT = '<select><option>tea<option>coffee</select>';
const barChart = () => ({ type: 'bar', data: { labels: ['a'], datasets: [{ data: [1] }] } });

class Sizer {
  fit() {}
  open() {
    window.addEventListener('resize', this.fit.bind(this)); // site: a second bind
  }
  close() {
    window.removeEventListener('resize', this.fit.bind(this)); // missed: a second bind
  }
}

function Chat({ isTidy }) {
  useEffect(() => {
    const onMessage = () => {};
    window.addEventListener('message', onMessage); // site: React, an effect without a clean-up
    return isTidy ? () => window.removeEventListener('message', onMessage) : undefined;
  }, [isTidy]);
  return createElement('form', null, createElement('input'), createElement('img', { alt: '' }));
}

const renderChat = (isTidy) =>
  show('<div></div>', (container) => {
    const root = createRoot(container);
    flushSync(() => root.render(createElement(Chat, { isTidy })));
    return () => root.unmount();
  });

function addRow() {
  const row = document.body.appendChild(document.createElement('p'));
  row.addEventListener('click', () => row.remove());
  return row;
}

const lasting = new AbortController();
const keptQuery = matchMedia('(min-width: 1px)');
const keptNodes = [];
const rows = Array.from({ length: 200 }, addRow);
let replies = 0;

window.scenarios = {
  'flatpickr, destroyed': () =>
    show('<input>', (input) => {
      const picker = flatpickr(input);
      return () => picker.destroy();
    }),
  'flatpickr, dropped': () =>
    show('<input>', (input) => {
      flatpickr(input); // site: flatpickr, dropped
    }),
  'tom-select, destroyed': () =>
    show(SELECT, (select) => {
      const widget = new TomSelect(select);
      return () => widget.destroy();
    }),
  'tom-select, dropped': () =>
    show(SELECT, (select) => {
      new TomSelect(select); // site: tom-select, dropped
    }),
  'chart.js, destroyed': () =>
    show('<canvas></canvas>', (canvas) => {
      const chart = new Chart(canvas, barChart());
      return () => chart.destroy();
    }),
  'chart.js, dropped': () =>
    show('<canvas></canvas>', (canvas) => {
      new Chart(canvas, barChart()); // site: chart.js, dropped
    }),
  'tippy.js, destroyed': () =>
    show('<button>?</button>', (button) => {
      const tip = tippy(button, { content: 'Help', duration: 0 });
      tip.show();
      return () => tip.destroy();
    }),
  'tippy.js, dropped while shown': () =>
    show('<button>?</button>', (button) => {
      tippy(button, { content: 'Help', duration: 0 }).show(); // site: tippy.js, dropped while shown
    }),
  'rellax, destroyed': () =>
    show('<div></div>', (layer) => {
      const rellax = new Rellax(layer); // site: rellax, destroyed
      return () => rellax.destroy();
    }),
  'medium-zoom, detached': () =>
    show(IMAGE, (image) => {
      const zoom = mediumZoom(image); // site: medium-zoom, detached
      return () => zoom.detach();
    }),
  'aos, started again': () =>
    show('<p data-aos="fade">Hello</p>', () => {
      AOS.init(); // site: aos, started again
    }),
  'gsap, reverted': () =>
    show('<p></p>', () => {
      const media = gsap.matchMedia();
      media.add('(min-width: 1px)', () => {}); // site: gsap, reverted
      return () => media.revert();
    }),
  'React, tidy': () => renderChat(true),
  'React, an effect without a clean-up': () => renderChat(false),
  'React, a root that stays'() {
    createRoot(document.body.appendChild(document.createElement('div'))).render(createElement('input'));
  },
  'jQuery, tidy': () =>
    show('<input>', (input) => {
      $(input).on('focus click', () => {});
      $(window).on('resize.widget', () => {});
      return () => void $(window).off('.widget');
    }),
  'jQuery, no off'() {
    $(document).on('click', '.row', () => {}); // site: jQuery, no off
  },
  'a second bind'() {
    const sizer = new Sizer();
    sizer.open();
    sizer.close();
  },
  'capture left out'() {
    const onScroll = () => {};
    document.addEventListener('scroll', onScroll, { capture: true }); // site: capture left out
    document.removeEventListener('scroll', onScroll); // missed: capture left out
  },
  'a second matchMedia'() {
    const onChange = () => {};
    matchMedia('(min-width: 2px)').addEventListener('change', onChange); // site: a second matchMedia
    matchMedia('(min-width: 2px)').removeEventListener('change', onChange); // missed: a second matchMedia
  },
  'a kept media query'() {
    keptQuery.addListener(() => {}); // site: a kept media query
  },
  'a channel, left open'() {
    new BroadcastChannel('news').addEventListener('message', () => {}); // site: a channel, left open
  },
  'a channel, closed'() {
    const channel = new BroadcastChannel('news');
    channel.addEventListener('message', () => {});
    channel.close();
  },
  'a late add'() {
    setTimeout(() => {
      window.addEventListener('keydown', () => {}); // site: a late add
    }, 50);
  },
  'a late clean-up'() {
    const onKey = () => {};
    window.addEventListener('keydown', onKey);
    setTimeout(() => window.removeEventListener('keydown', onKey), 150);
  },
  'a type for each reply'() {
    window.addEventListener(`reply-${++replies}`, () => {}); // site: a type for each reply
  },
  'one signal for all requests'() {
    lasting.signal.addEventListener('abort', () => {}); // site: one signal for all requests
  },
  'a removed node that is kept': () =>
    show('<dialog></dialog>', (dialog) => {
      dialog.addEventListener('close', () => {}); // site: a removed node that is kept
      keptNodes.push(dialog);
    }),
  'a removed node that is dropped': () =>
    show('<dialog></dialog>', (dialog) => void dialog.addEventListener('close', () => {})),
  'idle beside 200 rows'() {},
  'a new row for the oldest'() {
    rows.shift().remove();
    rows.push(addRow());
  },
  'a frame that is removed': () =>
    show('<iframe></iframe>', ({ contentWindow }) => {
      window.Eventador?.install(contentWindow);
      contentWindow.addEventListener('resize', () => {});
      contentWindow.document.body.addEventListener('click', () => {});
    }),
};
