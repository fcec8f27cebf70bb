// What the handlers of these programs do. Each notes its name in `called`; `deeds` can make it do more.
Object.assign(window, { called: [], deeds: {} });

export function spin(time) {
  for (const until = performance.now() + time; performance.now() < until;);
}

export function work(name, event) {
  window.called.push(name);
  const deed = window.deeds[name];
  if (deed === 'slow') spin(30);
  if (deed === 'stop') event.stopPropagation();
  if (deed === 'throw') throw new Error(name);
  return deed === 'false' ? false : undefined;
}

export const mountPoint = () => document.body.appendChild(document.createElement('main'));
