// A small page with the three faults that the panel is for: a leak, a slow handler and a swallowed click.
import $ from 'jquery';

document.body.insertAdjacentHTML(
  'afterbegin',
  `<main id="shop" style="font: 15px system-ui; padding: 8px 16px">
    <h1>Tea shop</h1>
    <ul id="cart">${['Assam', 'Sencha', 'Oolong'].map((tea) => `<li class="tea">${tea} <button class="more">More</button></li>`).join('')}</ul>
    <input id="search" aria-label="Search"> <a id="checkout" href="#paid">Check out</a>
  </main>`,
);
const find = (selector) => document.querySelector(selector);

function mountChart() {
  const redraw = () => {};
  window.addEventListener('resize', redraw); // leaks
}

function recount() {
  for (const until = performance.now() + 40; performance.now() < until;);
}

function guardLinks(event) {
  if (!event.target.closest('a')) return;
  event.preventDefault(); // cancels
  event.stopPropagation();
}

function addOne() {}
function search() {}
function showTip() {}
function pay() {}
function closeMenus() {}
function save() {}
function trackClick() {}

for (let count = 0; count < 12; count++) mountChart();
for (const button of document.querySelectorAll('.more')) button.addEventListener('click', addOne);
find('#search').addEventListener('input', search, { debounce: 200 });
find('#cart').addEventListener('click', recount);
find('#shop').addEventListener('click', guardLinks, true);
find('#shop').addEventListener('pointermove', showTip, { throttle: 100 });
find('#checkout').addEventListener('click', pay);
document.addEventListener('click', closeMenus);
window.addEventListener('keydown', save, { keys: 'Mod+s', preventDefault: true });
$(document).on('click', '.tea', trackClick);
