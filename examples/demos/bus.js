import { $ } from '../tools.js';

const { send, receive } = Eventador.bus;

// The shelf
$('#buy').onclick = () => send('cart:add', { price: 4 });

// The cart, which knows nothing of the shelf
let total = 0;
receive('cart:add', ({ price }) => {
  $('#cart').textContent = `Cart: €${(total += price)}`;
});
