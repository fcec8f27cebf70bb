/** The exit codes of both commands. */
export const EXIT = { clean: 0, leaks: 1, notChecked: 2 } as const;

/** Why the command could not check. Its message is one plain sentence, which is all that the user is shown. */
export class CommandError extends Error {}

/** The first line of what was thrown, without the prefixes of Eventador and of Playwright's calls. */
export function causeOf(error: unknown): string {
  const [first = ''] = String(error instanceof Error ? error.message : error).split('\n');
  return first.replace(/^(Eventador|(?:browser\w*|page|frame|locator|keyboard|mouse)\.\w+): /, '').trim();
}

/** Such as 'ENOENT'. */
export const codeOf = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | undefined)?.code;

export const withFullStop = (text: string): string => (/[.!?]$/.test(text) ? text : `${text}.`);
