/** Gives the function that removes it. */
export function listen(type) {
  const callback = () => {};
  window.addEventListener(type, callback);
  return () => window.removeEventListener(type, callback);
}

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));
