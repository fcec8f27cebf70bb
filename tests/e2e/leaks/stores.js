// Stores, emitters and caches. Each scenario leaks, and is its own mended twin when it is given `true`.
import { effect, signal } from '@preact/signals-core';
import $ from 'jquery';
import { autorun, observable } from 'mobx';
import { createElement, useEffect, useState, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { legacy_createStore } from 'redux';
import { Subject } from 'rxjs';
import { createApp, h, ref, watchEffect } from 'vue';

const redux = legacy_createStore((count = 0) => count + 1);
const idleRedux = legacy_createStore((count = 0) => count + 1);
const subject = new Subject();
const mobx = observable({ first: 0, second: 0 });
const counter = signal(0);
const vueCounter = ref(0);
const emitter = { listeners: new Set() };
const [cache, list, bare, kept, limited, lru] = [new Map(), [], Object.create(null), [], [], new Map()];
const [weak, nulled, full] = [new WeakMap(), {}, new Set()];
const registry = (window.Registry = { instances: {} });
let [copied, records, recent, linked, serial] = [[], [], [], undefined, 0];

function createWidget() {
  const element = document.createElement('section');
  element.innerHTML = '<p title="private-title">private text</p>';
  return { element, data: new Array(2500).fill(serial + 0.5), log: [] };
}

function Clock() {
  const [ticks, setTicks] = useState(0);
  useEffect(() => redux.subscribe(() => setTicks((count) => count + 1)), []);
  const state = useSyncExternalStore(redux.subscribe, redux.getState);
  return createElement('button', { onClick() {} }, ticks, state);
}

window.LEAKS = {
  redux(isMended) {
    const widget = createWidget();
    const stop = redux.subscribe(() => widget.log.push({ at: serial })); // site: redux
    redux.dispatch({ type: 'tick' });
    if (isMended) stop();
  },
  idleRedux(isMended) {
    const widget = createWidget();
    const render = () => widget.element.remove();
    const stop = idleRedux.subscribe(render); // site: idleRedux
    if (isMended) stop();
  },
  rxjs(isMended) {
    const widget = createWidget();
    const render = () => widget.log.push({});
    const subscription = subject.subscribe(render); // site: rxjs
    subject.next(1);
    if (isMended) subscription.unsubscribe();
  },
  mobx(isMended) {
    const widget = createWidget();
    const stop = autorun(() => (widget.sum = mobx.first + mobx.second)); // site: mobx
    if (isMended) stop();
  },
  signals(isMended) {
    const widget = createWidget();
    const stop = effect(() => void (widget.count = counter.value)); // site: signals
    if (isMended) stop();
  },
  vue(isMended) {
    const widget = createWidget();
    const stop = watchEffect(() => (widget.count = vueCounter.value)); // site: vue
    if (isMended) stop();
  },
  emitter(isMended) {
    const widget = createWidget();
    const [render, tidy] = [() => widget, () => {}];
    emitter.listeners.add(tidy);
    emitter.listeners.add(render); // site: emitter
    emitter.listeners.delete(tidy);
    if (isMended) emitter.listeners.delete(render);
  },
  map(isMended) {
    const key = `private-key-${serial++}`;
    cache.set(key, createWidget()); // site: map
    if (isMended) cache.delete(key);
  },
  array(isMended) {
    list.push(`private-value-${serial++}`); // site: array
    if (isMended) list.pop();
  },
  keyed(isMended) {
    const id = serial++;
    registry.instances[id] = createWidget(); // site: keyed
    if (isMended) registry.instances[id] = null;
  },
  bare(isMended) {
    const id = `private${serial++}`;
    bare[id] = { id }; // site: bare
    if (isMended) delete bare[id];
  },
  copied(isMended) {
    const widget = createWidget();
    widget.hide = () => widget.element.remove();
    const render = () => widget.hide(); // site: copied
    copied = [...copied, render];
    if (isMended) copied = copied.filter((one) => one !== render);
  },
  linked(isMended) {
    const widget = createWidget();
    linked = { next: linked, run: () => widget }; // site: linked
    if (isMended) linked = linked.next;
  },
  chained(isMended) {
    const [widget, previous] = [createWidget(), window.onresize];
    window.onresize = () => [widget, previous?.()]; // site: chained
    if (isMended) window.onresize = previous;
  },
  keptNode(isMended) {
    const { element } = createWidget();
    element.addEventListener('click', () => {});
    if (!isMended) kept.push(element); // site: keptNode
  },
};

window.OTHERS = {
  records: () => void (records = [...records, { label: `private-${serial++}` }]),
  listener() {
    const widget = createWidget();
    widget.element.addEventListener('click', () => {});
    window.addEventListener('resize', () => widget.log.push(serial)); // site: listener
  },
  interval() {
    const large = new Array(25_000).fill(serial + 0.5);
    setInterval(() => large, 1e6); // site: interval
  },
  mediaQuery() {
    const widget = createWidget();
    widget.element.addEventListener('click', () => {});
    matchMedia('(min-width: 1px)').addEventListener('change', () => widget); // site: mediaQuery
  },
  portal() {
    const { element } = createWidget();
    element.firstChild.addEventListener('click', () => {});
    document.body.append(element); // site: portal
  },
  jquery() {
    const widget = createWidget();
    $(window).on('scroll', () => widget); // site: jquery
  },
};

window.NO_LEAKS = {
  limited() {
    if (limited.push(createWidget()) > 10) limited.shift();
    recent = [...recent, () => serial].slice(-12);
    lru.set(serial++, createWidget());
    if (lru.size > 20) lru.delete(lru.keys().next().value);
    if (full.size < 15) full.add(createWidget());
  },
  weak: () => void weak.set(createWidget(), createWidget()),
  nulled: () => void (nulled[`key${serial++}`] = undefined),
  logged: () => console.log(createWidget()),
  timeout() {
    const widget = createWidget();
    setTimeout(() => widget, 1e6);
  },
  browser() {
    history.pushState({ serial }, '', `#${serial++}`);
    performance.mark('run', { detail: { serial } });
    new Function(`return ${serial}`)();
  },
  react() {
    const holder = document.body.appendChild(document.createElement('div'));
    const root = createRoot(holder);
    flushSync(() => root.render(createElement(Clock)));
    root.unmount();
    holder.remove();
  },
  vue() {
    const holder = document.body.appendChild(document.createElement('div'));
    const app = createApp({ render: () => h('button', { onClick() {} }, vueCounter.value) });
    app.mount(holder);
    app.unmount();
    holder.remove();
  },
};
