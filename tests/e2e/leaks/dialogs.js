// An app that has never heard of Eventador. Each button opens a dialog.
const kept = [];

const ON_OPEN = {
  Tidy(dialog) {
    const onResize = () => dialog.scrollTo(0, 0);
    window.addEventListener('resize', onResize);
    return () => window.removeEventListener('resize', onResize);
  },
  Logged(dialog) {
    console.log(dialog);
  },
  Leaky() {
    window.addEventListener('resize', () => {}); // site: Leaky
    return () => {
      window.removeEventListener('resize', () => {}); // missed: Leaky
    };
  },
  Kept(dialog) {
    kept.push(dialog);
  },
};

function open(onOpen) {
  const dialog = document.body.appendChild(document.createElement('dialog'));
  dialog.innerHTML = '<button>Close</button>';
  dialog.show();
  const onClose = onOpen(dialog);
  function close(event) {
    event.preventDefault(); // site: prevented
    onClose?.();
    dialog.remove();
  }
  dialog.firstChild.addEventListener('click', close); // site: Close
}

for (const [name, onOpen] of Object.entries(ON_OPEN)) {
  const button = document.body.appendChild(document.createElement('button'));
  button.textContent = name;
  button.addEventListener('click', () => open(onOpen));
}
