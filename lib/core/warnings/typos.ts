/** Whether two texts are the same, or differ by one letter that is wrong, missing, extra or swapped. */
function isNear(typed: string, right: string): boolean {
  let same = 0;
  while (same < typed.length && typed[same] === right[same]) same++;
  const restsMatch = (skippedInTyped: number, skippedInRight: number): boolean =>
    typed.slice(same + skippedInTyped) === right.slice(same + skippedInRight);
  const isSwapped = typed[same] === right[same + 1] && typed[same + 1] === right[same] && restsMatch(2, 2);
  const isWrong = restsMatch(1, 1);
  const isMissing = restsMatch(0, 1);
  const isExtra = restsMatch(1, 0);
  return isWrong || isMissing || isExtra || isSwapped;
}

/** The spelling that is one typo from what was typed, or differs only in its case. */
export const likelySpelling = (typed: string, spellings: string[]): string | undefined =>
  spellings.find((spelling) => isNear(typed.toLowerCase(), spelling.toLowerCase()));
