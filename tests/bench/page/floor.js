// The least that a patch with ids can do: a table in a private field, a WeakRef to it, a linked list and an id.
const { prototype } = EventTarget;
const { addEventListener: add, removeEventListener: remove } = prototype;
const tables = [];
let serial = 0;

class Existing {
  constructor(object) {
    return object;
  }
}

class Stamp extends Existing {
  #table = { slot: tables.length, first: undefined };

  static tableOf(target) {
    if (!(#table in target)) tables.push(new WeakRef(new Stamp(target).#table));
    return target.#table;
  }
}

prototype.addEventListener = function (type, callback, options) {
  const table = Stamp.tableOf(this);
  for (let link = table.first; link; link = link.next) {
    if (link.type === type && link.callback === callback) return link.id;
  }
  add.call(this, type, callback, options);
  table.first = { id: `${table.slot}-${++serial}`, target: this, type, callback, next: table.first };
  return table.first.id;
};

prototype.removeEventListener = function (type, callback, options) {
  const table = Stamp.tableOf(this);
  remove.call(this, type, callback, options);
  for (let link = table.first, before; link; before = link, link = link.next) {
    if (link.type !== type || link.callback !== callback) continue;
    if (before) before.next = link.next;
    else table.first = link.next;
    return link.id;
  }
};
