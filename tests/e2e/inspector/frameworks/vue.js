import { createApp } from 'vue/dist/vue.esm-bundler.js';
import { mountPoint, work } from './work.js';

const guard = (event) => work('guard', event);
const track = (event) => work('track', event);
function save(event) {
  return work('save', event);
}
const submit = () => work('submit');

createApp({
  setup: () => ({ guard, track, save, submit }),
  template: `<div @click.capture="guard" @click="track"><button id="save" @click.prevent="save">Save</button></div>
    <input @keydown.enter.exact="submit">`,
}).mount(mountPoint());
