import { html, render } from 'lit';
import { mountPoint, work } from './work.js';

const guard = (event) => work('guard', event);
const track = (event) => work('track', event);
function save(event) {
  return work('save', event);
}

const main = mountPoint();
main.addEventListener('click', guard, true);
render(html`<div @click=${track}><button id="save" @click=${save}>Save</button></div>`, main);
