/** The words of the filter, in lower case. A thing matches if it has them all. */
export type Words = string[];

export const wordsOf = (filter: string): Words => filter.toLowerCase().match(/\S+/g) ?? [];

export function missingFrom(text: string, words: Words): Words {
  const lowered = text.toLowerCase();
  return words.filter((word) => !lowered.includes(word));
}

export function hasAll(text: string, words: Words): boolean {
  const lowered = text.toLowerCase();
  return words.every((word) => lowered.includes(word));
}
