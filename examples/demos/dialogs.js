import { $, loggerFor } from '../tools.js';
import { showHelp } from './help.js';

const log = loggerFor('dialogs');

const { shortcuts } = Eventador.interactions;
// With showHelp from the next example
const F1 = { run: showHelp, description: 'Help' };

// Gives a function that closes dialog and layer.
function show(dialog, bindings) {
  const end = shortcuts(bindings, { modal: true });
  dialog.showModal();
  function close() {
    end();
    dialog.close();
  }
  // A phone's Back button closes it too.
  dialog.oncancel = close;
  return close;
}

function write() {
  const ask = () => askFirst(() => finish('Discarded'));
  const send = () => finish('Sent');
  const close = show($('#composer'), {
    'Mod+Enter': { run: send, description: 'Send' },
    Escape: { run: ask, description: 'Cancel' },
    F1,
  });
  function finish(outcome) {
    close();
    $('textarea').value = '';
    log(outcome);
  }
  $('#send').onclick = send;
  $('#leave').onclick = ask;
}

function askFirst(proceed) {
  const no = () => close();
  function yes() {
    close();
    proceed();
  }
  const close = show($('#question'), {
    d: { run: yes, description: 'Discard' },
    Escape: { run: no, description: 'Go back' },
    F1,
  });
  $('#discard').onclick = yes;
  $('#keep').onclick = no;
}

$('#write').onclick = write;
shortcuts({ n: { run: write, description: 'New message' } });
