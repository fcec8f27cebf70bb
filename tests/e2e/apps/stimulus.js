import { Application, Controller } from '@hotwired/stimulus';

const main = document.querySelector('main');
main.innerHTML = `
  <div data-controller="list" data-action="keydown.esc@window->list#clear">
    <input data-action="keydown.enter->list#add:prevent">
  </div>`;

Application.start().register(
  'list',
  class extends Controller {
    add({ target }) {
      const button = Object.assign(document.createElement('button'), { textContent: target.value });
      button.dataset.action = 'click->list#drop:once:stop';
      this.element.append(button);
    }
    drop({ currentTarget }) {
      currentTarget.remove();
    }
    clear() {
      this.element.querySelectorAll('button').forEach((button) => button.remove());
    }
  },
);
window.unmount = () => main.replaceChildren();
