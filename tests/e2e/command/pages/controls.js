const $ = (selector) => document.querySelector(selector);
const leak = (type) => addEventListener(type, () => {});

function show(html) {
  document.body.insertAdjacentHTML('beforeend', html);
  return document.body.lastElementChild;
}

$('#native').onclick = () => leak('modal');

$('#plain').onclick = () => {
  const box = show('<div><button>Close account</button><button>OK</button><button>Cancel</button></div>');
  box.onclick = ({ target }) => (target.textContent === 'Cancel' ? box.remove() : fetch('/pressed'));
  leak('plain');
};

$('#fades').onclick = () => {
  const menu = show('<div role="menu"><button role="menuitem">Close</button></div>');
  const close = () => menu.classList.add('fading');
  menu.onclick = () => fetch('/pressed');
  menu.ontransitionend = () => menu.remove();
  addEventListener('keydown', close, { once: true });
};

$('#stuck').onclick = () => ($('#stuck').ariaExpanded = 'true');

$('#broken').onclick = () => {
  throw new Error('No such dialog');
};

$('[role=tablist]').onclick = ({ target, currentTarget }) => {
  for (const tab of currentTarget.children) tab.ariaSelected = tab === target;
  if (target.textContent === 'Second') leak('tab');
};

const shadow = $('#host').attachShadow({ mode: 'open' });
shadow.innerHTML = '<button aria-expanded="false"><slot></slot></button>';
$('#host').append('In a shadow root');
shadow.firstChild.onclick = ({ currentTarget: button }) => {
  button.ariaExpanded = button.ariaExpanded === 'false';
  leak('shadow');
};
