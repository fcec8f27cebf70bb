import { $, loggerFor } from '../tools.js';

const log = loggerFor('leak');

function createWidget() {
  // Nothing ever removes this.
  addEventListener('resize', () => log('Widget resized'));
}

$('#create').onclick = () => {
  for (let count = 0; count < 5; count++) createWidget();
  for (const leak of Eventador.inspect.findLeaks()) {
    log(`Found ${leak.count} listeners for ${leak.type}`);
  }
};

function showClock() {
  const clock = document.createElement('time');
  const draw = () => (clock.textContent = Date());
  setInterval(draw, 1000);
  new ResizeObserver(draw).observe(document.body);
  $('#leak output').append(clock);
  return () => clock.remove();
}

$('#check-clock').onclick = async () => {
  const showAndHide = () => showClock()();
  const found = await Eventador.inspect.findGrowth(
    showAndHide,
    {
      kinds: ['timer', 'observer', 'node'],
    },
  );
  for (const { type, site } of found) {
    log(`${type} leaks at line ${site.line}`);
  }
};
