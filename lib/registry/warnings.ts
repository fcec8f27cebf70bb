import { shared } from './shared.js';

function warnOnce(message: string, topic = message): void {
  const { warned } = shared();
  if (!warned.has(topic)) console.warn(message);
  warned.add(topic);
}

export const warnIgnored = (option: string, error: unknown): void =>
  warnOnce(`${(error as Error | undefined)?.message} It is ignored.`, option);

export const warnRepeated = (type: string): void =>
  console.warn(
    `Eventador: this "${type}" listener was already added with different options. They are ignored.`,
  );

export const warnLocked = (): void =>
  warnOnce('Eventador: addEventListener is read-only, so it is not patched. Use addListener.');

export const warnCovered = (): void =>
  warnOnce('Eventador: a later patch shares listeners, so options are ignored. Call install() again.');

export const warnReact = (): void =>
  warnOnce(
    'Eventador: addEventListener returns an id, so useEffect(() => el.addEventListener(…)) breaks React at unmount. ' +
      'Use data-ids="extended" or configure({ ids: "extended" }).',
  );
