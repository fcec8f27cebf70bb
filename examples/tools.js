export const $ = (selector) => document.querySelector(selector);

/** Gives a function that adds a line to an example's output, which keeps the last three. */
export function loggerFor(section) {
  const output = $(`#${section} output`);
  let count = 0;
  return (text) => {
    output.append(Object.assign(document.createElement('span'), { textContent: `${++count}. ${text}` }));
    if (output.children.length > 3) output.firstChild.remove();
  };
}
