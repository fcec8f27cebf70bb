import { h, render } from 'preact';
import { mountPoint, work } from './work.js';

const guard = (event) => work('guard', event);
const track = (event) => work('track', event);
function save(event) {
  return work('save', event);
}

render(
  h('div', { onClickCapture: guard, onClick: track }, h('button', { id: 'save', onClick: save }, 'Save')),
  mountPoint(),
);
