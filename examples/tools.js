export const $ = (selector) => document.querySelector(selector);

export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Gives a function that adds a line to an example's output, which keeps the last three. */
export function loggerFor(section) {
  const output = $(`#${section} output`);
  let count = 0;
  return (text) => {
    output.append(make('span', {}, `${++count}. ${text}`));
    if (output.children.length > 3) output.firstChild.remove();
  };
}
