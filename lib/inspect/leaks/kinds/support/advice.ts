// Sentences that several kinds have in common.

/** Nothing shows whether the library's teardown was called, so this does not say. */
export const undoThrough = (library: string): string =>
  `It was made inside ${library}. The clean-up has to undo the call that led there, with the function that it ` +
  'returned or with a method such as destroy().';
