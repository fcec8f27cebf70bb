import { $ } from '../tools.js';

const { AdvancedPointerEventManager } = Eventador.pointer;
const board = $('#board');
const manager = new AdvancedPointerEventManager(board);
let trail = [];

manager.on('pointermove', (event, pointers) => {
  const { position, velocity, speed } = pointers.get(
    event.pointerId,
  );
  const { left, top } = board.getBoundingClientRect();
  const [x, y] = [position.x - left, position.y - top];
  trail = [...trail.slice(-40), [x, y]];
  $('#trail').setAttribute('points', trail.join(' '));
  // Where it would be in a tenth of a second.
  const ahead = [x + velocity.vx / 10, y + velocity.vy / 10];
  $('#arrow').setAttribute('points', `${x},${y} ${ahead}`);
  $('#speed').textContent = `${Math.round(speed)} px/s`;
});
