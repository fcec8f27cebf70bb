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
