import { $, loggerFor } from '../tools.js';

const log = loggerFor('broken');

let items = 0;

function render() {
  $('#items').textContent = `Items: ${items}`;
  addEventListener('online', function sync() {
    log('Synced');
  });
}

function addItem() {
  items++;
  render();
}

function sortItems() {
  log('Sorted');
}

function measureRows() {
  const until = performance.now() + 250;
  while (performance.now() < until);
}

function trackCheckout(event) {
  event.stopPropagation();
}

function placeOrder() {
  log('Ordered');
}

$('#add').addEventListener('click', addItem);
$('#sort').addEventListener('click', sortItems);
$('#sort').addEventListener('click', measureRows);
$('#order').addEventListener('click', placeOrder);
$('#checkout').addEventListener('click', trackCheckout, true);
