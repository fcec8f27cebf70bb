/** The words of the filter, in lower case. A thing matches if it has them all. */
export type Words = string[];

export const wordsOf = (filter: string): Words => filter.toLowerCase().match(/\S+/g) ?? [];

export const has = (text: string, word: string): boolean => text.toLowerCase().includes(word);

export const hasAll = (text: string, words: Words): boolean => words.every((word) => has(text, word));

export const missingFrom = (text: string, words: Words): Words => words.filter((word) => !has(text, word));
