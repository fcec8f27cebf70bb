// All that the commands print goes through here, since labels, paths and source lines are other people's text.

/** Control characters, and the marks that change the direction of text or break a line. */
const CONTROL = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

export const harmless = (text: string): string => text.replaceAll('\t', ' ').replace(CONTROL, escaped);

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

/** Colour is data until it is printed, so that no escape sequence has to be told from the page's own. */
export type Span = string | { style: keyof typeof STYLES; text: string };
export type Line = Span | Span[];

export const styled = (style: keyof typeof STYLES, text: string): Span => ({ style, text });

export const indented = (lines: Line[], indent = '  '): Line[] => lines.map((line) => [indent, line].flat());

function write(stream: NodeJS.WriteStream, lines: Line[]): void {
  const hasColour = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  const textOf = (span: Span): string => {
    if (typeof span === 'string') return harmless(span);
    return hasColour ? `\x1b[${STYLES[span.style]}m${harmless(span.text)}\x1b[0m` : harmless(span.text);
  };
  stream.write(lines.map((line) => `${[line].flat().map(textOf).join('')}\n`).join(''));
}

export const printResult = (...lines: Line[]): void => write(process.stdout, lines);

/** For progress, warnings and errors. */
export const printNote = (...lines: Line[]): void => write(process.stderr, lines);

/** The start of a line of progress, which the next note ends. */
export const startNote = (text: string): void => void process.stderr.write(harmless(text));
