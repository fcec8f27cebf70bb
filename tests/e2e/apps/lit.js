import { html, LitElement } from 'lit';

class ItemList extends LitElement {
  static properties = { items: { state: true } };

  connectedCallback() {
    super.connectedCallback();
    this.items = [];
    this.connection = new AbortController();
    const { signal } = this.connection;
    window.addEventListener('keydown', (event) => event.key === 'Escape' && (this.items = []), { signal });
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.connection.abort();
  }

  render() {
    const add = (event) => event.key === 'Enter' && (this.items = [...this.items, event.target.value]);
    // Lit passes a listener object as the options too, so this `max` must stay the object's own affair.
    const remover = (item) => ({
      capture: true,
      max: 0,
      handleEvent: () => (this.items = this.items.filter((other) => other !== item)),
    });
    return html`<input @keydown=${add} />
      ${this.items.map((item) => html`<button @click=${remover(item)}>${item}</button>`)}`;
  }
}

customElements.define('item-list', ItemList);
const list = document.querySelector('main').appendChild(new ItemList());
window.unmount = () => list.remove();
