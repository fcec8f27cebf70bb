// Which of a page's links and controls become cycles, and under what names.
import { groupBy } from '../../../inspect/group-by.js';
import type { Target } from '../page/targets.js';
import { refusalOf } from './refusal.js';

export interface Choice {
  name: string;
  target: Target;
  refusal: string | undefined;
  /** How many others it stands for. */
  alike: number;
}

/** A number, a number with a title after it, a UUID or a hash, and a long random string. */
const ID = /^(?:\d+|\d{2,}-.*|(?=.*\d)[\da-f-]{6,}|[\da-f-]{32,}|(?=(?:.*\d[a-z]){2})[\w-]{10,})$/i;
/** As in `/orders/ORD-12`. At the start of a path, such a word is more often a page's name, as in `/step-2`. */
const PREFIXED_ID = /^(?:[a-z]+[-_]\d+|[a-z]{1,3}\d{2,}|.*-\d{3,})$/i;
/** As in `?id=abc`, `?user_id=abc` and `?userId=abc`. */
const ID_PARAMETER = /([?&](?:(?:[\w-]*[_-])?(?:id|uuid)|\w+Id)=)[^&#]*/g;

/** Up to this many controls that look the same are each checked. More are the items of a list. */
const MOST_LOOKALIKES = 3;

/** A link's address with each id replaced by a star. */
export function shapeOf(url: string): string {
  const { pathname, search, hash } = new URL(url);
  const inPart = (part: string): string => {
    let index = 0;
    return part.replace(/[^/?#&=!]+/g, (word) =>
      (index++ > 0 && PREFIXED_ID.test(word)) || ID.test(word) ? '*' : word,
    );
  };
  return (inPart(pathname + search) + inPart(hash)).replace(ID_PARAMETER, '$1*');
}

function isWithinApp({ url, onlyScrolls }: Target, page: URL): boolean {
  if (!url || onlyScrolls) return false;
  const { protocol, host } = new URL(url);
  return protocol === page.protocol && host === page.host;
}

function whyNotRun(target: Target, page: URL): string | undefined {
  if (target.role === 'link' && target.url === page.href) return 'it leads to the page that is open already';
  if (target.isStartingTab) return 'it is the tab that the cycles of the others come back to';
  return refusalOf(target);
}

/** The rows of a table often have their own name in a control's label. */
const likenessOf = ({ role, label, structure, isInRow, path }: Target): string =>
  role === 'tab'
    ? path
    : `${structure} ${isInRow ? `${label.split(' ')[0]?.replace(/\d+/g, '')} ${path.split(',', 2)}` : label}`;

function nameOf({ role, label, href, texts }: Target): string {
  if (role !== 'link') return label;
  return label === href || !texts.includes(label) ? href : `${label} (${href})`;
}

/** In the order of the page. */
export function choose(targets: Target[], address: string): Choice[] {
  const page = new URL(address);
  const candidates = targets
    .filter((target) => !target.isSkipped && (target.role !== 'link' || isWithinApp(target, page)))
    .map((target) => ({ name: nameOf(target), target, refusal: whyNotRun(target, page), alike: 0 }));

  const isLink = ({ target }: Choice): boolean => target.role === 'link';
  const links = groupBy(candidates.filter(isLink), ({ target }) => shapeOf(target.url));
  const controls = groupBy(
    candidates.filter((choice) => !isLink(choice)),
    ({ target }) => likenessOf(target),
  ).flatMap((same) => (same.length > MOST_LOOKALIKES ? [same] : same.map((one): [Choice] => [one])));
  const chosen = new Set<Choice>();
  for (const same of [...links, ...controls]) {
    const one = same.find(({ refusal }) => !refusal) ?? same[0];
    one.alike = (isLink(one) ? new Set(same.map(({ target }) => target.url)).size : same.length) - 1;
    chosen.add(one);
  }

  const choices = candidates.filter((choice) => chosen.has(choice));
  for (const [, ...namesakes] of groupBy(choices, ({ name }) => name))
    namesakes.forEach((choice, index) => (choice.name += ` (${index + 2})`));
  return choices;
}
