import $ from 'jquery';
import { mountPoint, work } from './work.js';

const guard = (event) => work('guard', event);
const track = (event) => work('track', event);
function save(event) {
  return work('save', event);
}
const greet = () => work('greet');
const bound = () => work('bound');
const mark = () => work('mark');

const main = mountPoint();
main.innerHTML =
  '<div><button id="save">Save</button></div><button id="once">Once</button><p class="a"><b class="a">Twice</b></p>';
$(main.firstChild).on('click', track).on('click', 'button', save);
main.addEventListener('click', guard, true);
$('#once').one('click', greet).on('click', $.proxy(bound, {}));
$(main).on('dblclick', '.a', mark);
Object.assign(window, { page: { $, greet, bound, save, track, work } });
