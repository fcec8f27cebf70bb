import { $ } from '../tools.js';

const { listShortcuts, shortcuts } = Eventador.interactions;
const sheet = $('#sheet');

export function showHelp() {
  const table = $('#sheet table');
  table.replaceChildren();
  for (const { label, description } of listShortcuts()) {
    const row = table.insertRow();
    row.insertCell().textContent = label;
    row.insertCell().textContent = description;
  }

  // After the list, since this hides all others.
  const end = shortcuts({ Escape: close }, { modal: true });
  function close() {
    end();
    sheet.close();
  }
  $('#done').onclick = sheet.oncancel = close;
  sheet.showModal();
}

$('#ask').onclick = showHelp;
shortcuts({ '?': { run: showHelp, description: 'Help' } });
