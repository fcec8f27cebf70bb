// A page of many hands. Each handler has a label, and notes it in `called`; `deeds` can make it do more.
import $ from 'jquery-under-test';
import { React, render } from 'react-under-test';
import { createApp, h } from 'vue';

Object.assign(window, { called: [], deeds: {} });

function handler(label) {
  const callback = (event) => {
    window.called.push(label);
    if (window.deeds[label] === 'cancel') event.preventDefault(); // cancels
    if (window.deeds[label] === 'stop') event.stopPropagation(); // stops
    if (window.deeds[label] === 'throw') throw new Error(label);
  };
  return Object.defineProperty(Object.assign(callback, { label }), 'name', { value: label });
}

const byId = (id) => document.getElementById(id);
const element = React.createElement;

window.addEventListener('click', handler('window capture'), true); // adds
$(document).on('click', '.item', handler('jquery item'));
$(document).on('click', '.absent', handler('jquery absent'));
$(document).on('click', handler('jquery document'));
$('#page').on('click', '> section', handler('jquery section'));
$('#page').on('mouseenter', handler('jquery enter'));
byId('page').onclick = handler('onclick');
byId('react').addEventListener('click', handler('before react'));

function whenRendered(nested) {
  byId('save').addEventListener('click', handler('plain save'));
  render(element('button', { id: 'deep', onClick: handler('react deep') }, 'Deep'), nested);
}

render(
  element(
    'div',
    {
      onClick: handler('react outer'),
      onClickCapture: handler('react outer capture'),
      onChange: handler('react change'),
    },
    element(
      'button',
      {
        id: 'save',
        className: 'item',
        onClick: handler('react save'),
        onDoubleClick: handler('react double'),
      },
      'Save',
    ),
    element('button', { id: 'off', disabled: true, onClick: handler('react off') }, 'Off'),
    element('input', { id: 'text', onFocus: handler('react focus') }),
    element('input', { id: 'box', type: 'checkbox' }),
    element('details', { id: 'more', onToggle: handler('react toggle') }, element('summary', {}, 'More')),
    element('div', { id: 'nested', ref: whenRendered }),
    {
      $$typeof: Symbol.for('react.portal'),
      key: null,
      containerInfo: byId('portal'),
      children: element('button', { id: 'far', onClick: handler('react far') }, 'Far'),
    },
  ),
  byId('react'),
);
byId('react').addEventListener('click', handler('after react'));

const shadowRoot = byId('widget').attachShadow({ mode: 'open' });
shadowRoot.addEventListener('click', handler('shadow root'));
const likeButton = () =>
  h('button', { id: 'like', class: 'item', onClick: [handler('vue one'), handler('vue two')] }, 'Like');
createApp({ render: () => h('p', { onClickCapture: handler('vue capture') }, [likeButton()]) }).mount(
  shadowRoot.appendChild(document.createElement('div')),
);
