/** Gives the function that stops it. */
export function onEscape(callback) {
  const onKey = ({ key }) => key === 'Escape' && callback();
  document.addEventListener('keydown', onKey, true);
  return () => document.removeEventListener('keydown', onKey, true);
}
