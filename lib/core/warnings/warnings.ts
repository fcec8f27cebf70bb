// Every warning of the core.
import { shared } from '../registry/shared.js';
import { currentConsole } from '../support/builtins.js';

const warn = (message: string): void => currentConsole().warn(`Eventador: ${message}`);

export function warnOnce(message: string, topic = message): void {
  const { warned } = shared();
  if (warned.has(topic)) return;
  warned.add(topic);
  warn(message);
}

export function warnIgnored(option: string, error: unknown): void {
  const reason = `${(error as Error | undefined)?.message}`.replace(/^Eventador: /, '');
  warnOnce(`${reason} It is ignored.`, option);
}

export const warnRepeated = (type: string): void =>
  warn(`this "${type}" listener was already added with different options. They are ignored.`);

export const warnUnpatched = (cause: string): void =>
  warnOnce(`${cause}, so it is not patched. Use addListener.`, 'unpatched');

export const warnSharingPatch = (): void =>
  warnOnce('a later patch shares listeners, so options are ignored. Call install() again.');

export const warnReact = (): void =>
  warnOnce(
    'addEventListener returns an id, so useEffect(() => el.addEventListener(…)) breaks React at unmount. ' +
      'Use data-ids="extended" or configure({ ids: "extended" }).',
  );

export const warnUnknownKey = (entry: string, name: string, likely: string): void =>
  warnOnce(`keys has "${entry}", but no key is named "${name}". Did you mean "${likely}"?`);

export const warnUnknownOption = (name: string, likely: string): void =>
  warnOnce(`there is no option "${name}". Did you mean "${likely}"?`);

export const warnSeveralTypes = (type: string, types: string[]): void =>
  warnOnce(`"${type}" is one event type. For several, use listen(target, ["${types.join('", "')}"], …).`);

export const warnInstance = (name: string): void =>
  warnOnce(`"${name}" is ignored, as options are read only from a plain object. Pass { ${name}: … }.`);

export const warnNoEdge = (): void =>
  warnOnce('debounce without leading needs its trailing call, so trailing: false or noTrailing is ignored.');
