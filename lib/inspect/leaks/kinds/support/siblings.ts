// A list that drops an old row for each new one does not grow. The number of a new row's siblings shows that.
import { Map } from '../../../../core/support/builtins.js';
import { domMember } from '../../../../core/support/nodes.js';
import { numberOf } from './identity.js';

/** The same for the children of one parent that have one tag. */
export const siblingSignatureOf = (element: Element): string =>
  `${numberOf(domMember(element, 'parentNode') ?? element)} ${domMember(element, 'localName')}`;

/** For the signature of each of these elements, how many have it. */
export function countSiblings(elements: Element[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const element of elements) {
    const signature = siblingSignatureOf(element);
    if (counts.has(signature)) continue;
    const tag = domMember(element, 'localName');
    const parent = domMember(element, 'parentNode');
    let count = 0;
    let sibling = parent && domMember(parent, 'firstElementChild');
    for (; sibling; sibling = domMember(sibling, 'nextElementSibling')) {
      if (domMember(sibling, 'localName') === tag) count++;
    }
    counts.set(signature, count);
  }
  return counts;
}
