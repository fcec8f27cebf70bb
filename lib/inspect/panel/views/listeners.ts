// The Listeners view: what is listening, and where it was added.
import { Math } from '../../../core/support/builtins.js';
import { findLive, infoOf, pageState, type Listener } from '../../../core/watching.js';
import { describeTarget } from '../../describe.js';
import { framesOf, type Site } from '../../source/index.js';
import { controlActions, finderById, targetActions } from '../actions.js';
import { html, span } from '../dom.js';
import type { Words } from '../filter.js';
import { joinLevels, levelOf, levelOfItems, type Item, type Level } from '../list/item.js';
import type { Sites } from '../sites.js';
import { counted, describeOptions, describeSite, formatCount } from '../text.js';
import type { Member } from './members.js';
import {
  clipped,
  line,
  NO_MATCH,
  siteOf,
  sitePart,
  siteParts,
  stateTag,
  tag,
  tracingHint,
  writtenPart,
} from './parts.js';
import { filterRows, rowsOf, snapshotOf, type Row } from './listener-rows.js';
import type { Shown, View } from './view.js';

/** A row shows so many frames of its first listener's stack. Each listener opens into all of its own. */
const FRAMES_OF_A_ROW = 4;

const NOT_INSTALLED =
  'The patch is not installed, so only listeners added through Eventador’s own functions are listed.';

const framesLevel = (frames: Site[]): Level =>
  levelOfItems(
    frames.length === 0
      ? []
      : [{ look: 'stack', content: frames.map((frame) => line(sitePart(frame, 'frame'))) }],
  );

const allFrames = (stack: string, sites: Sites): Site[] => sites.of(stack)?.frames ?? framesOf(stack);

const opensInto = (stack: string, sites: Sites) => (): Level => framesLevel(allFrames(stack, sites));

/** A listener that handlers share has only the stack of the first. */
const stackOf = ({ id, control }: Member): string | undefined => (control ? undefined : findLive(id)?.stack);

/** From the row's site outwards, since what comes before it is a library's. */
function framesOfRow({ members: [first], isReacts }: Row, sites: Sites): Site[] {
  const stack = isReacts ? undefined : stackOf(first);
  const site = stack === undefined ? undefined : siteOf(stack, sites);
  if (stack === undefined || !site) return [];
  const frames = allFrames(stack, sites);
  const start = Math.max(0, frames.map(describeSite).indexOf(describeSite(site)));
  return frames.slice(start, start + FRAMES_OF_A_ROW);
}

function memberItem(member: Member, sites: Sites, showsType: boolean): Item | undefined {
  const listener = findLive(member.id);
  if (!listener) return undefined;
  const { id, type, options, calls } = infoOf(listener);
  const stack = stackOf(member);
  const target = describeTarget(listener.target);
  const facts = [
    ...describeOptions(options),
    ...(calls === undefined || member.control ? [] : [counted(calls, 'call')]),
  ];
  const findTarget = finderById(id);
  return {
    look: member.state === 'running' ? 'member' : 'member paused',
    content: [
      line(showsType && html('b', {}, type), clipped('target', target), clipped('name', member.label.name)),
      line(writtenPart(member.label.site)),
      line(stateTag(member.state), clipped('facts', facts.join(', ')), clipped('id', id)),
    ],
    actions: [...targetActions(findTarget), ...controlActions([member])],
    subject: `this listener of ${type} on ${target}`,
    findTarget,
    children: stack === undefined ? undefined : opensInto(stack, sites),
  };
}

function membersLevel(row: Row, sites: Sites): Level {
  const { members, isReacts } = row;
  const listeners = levelOf(
    members,
    ({ key }) => key,
    (member) => memberItem(member, sites, isReacts),
  );
  return joinLevels(framesLevel(framesOfRow(row, sites)), listeners);
}

/** What a row's listeners have in common, or else the first one's and a sign that there are others. */
function sumUp({ members }: Row, valueOf: (member: Member) => string): string {
  const first = valueOf(members[0]);
  return members.every((member) => valueOf(member) === first) ? first : `${first}, …`;
}

function rowItem(row: Row, sites: Sites): Item {
  const { members, suspicion, site, isReacts } = row;
  const [{ type, id, state, label }] = members;
  const written = members.every((member) => member.label === label) ? label.site : undefined;
  const target = sumUp(row, (member) => member.target);
  const paused = members.filter((member) => member.state !== 'running').length;
  const isPaused = paused === members.length;
  const subject = isReacts ? `React’s own on ${target}` : `${type} on ${target}`;
  const title = html('b', {}, isReacts ? 'React’s own' : type);
  return {
    look: ['row', ...(suspicion ? ['leak'] : []), ...(isPaused ? ['paused'] : [])].join(' '),
    content: [
      span('count', formatCount(members.length)),
      line(
        html(
          'span',
          { class: 'what', title: subject },
          suspicion && span('badge', suspicion),
          title,
          ' ',
          target,
        ),
      ),
      isReacts
        ? line(clipped('facts', 'They call the props: see the Element view.'))
        : line(
            isPaused ? stateTag(state) : paused > 0 && tag(`${formatCount(paused)} paused`),
            clipped(
              'name',
              sumUp(row, (member) => member.label.name),
            ),
            ...siteParts(written, site),
          ),
    ],
    actions: controlActions(members),
    subject,
    findTarget: finderById(id),
    children: () => membersLevel(row, sites),
  };
}

export class ListenersView implements View {
  readonly name = 'Listeners';
  #snapshot = snapshotOf([]);
  #rows: Row[] = [];
  /** The last result of the filter, which a refresh of an idle page need not work out again. */
  #filtered: { filter: string; level: Level } | undefined;
  readonly #sites: Sites;

  constructor(sites: Sites) {
    this.#sites = sites;
  }

  get summary(): string {
    const suspects = this.#rows.filter(({ suspicion }) => suspicion).length;
    return `${counted(this.#snapshot.count, 'listener')}, ${counted(suspects, 'suspect')}`;
  }

  /** Differs whenever the rows would, for a cause that the registry does not show. */
  get signature(): string {
    return this.#snapshot.members.signature;
  }

  /** Takes a new look at the page. */
  collect(listeners: Listener[]): void {
    this.#snapshot = snapshotOf(listeners);
    this.regroup();
  }

  /** Makes the rows by the sites that are known now. */
  regroup(): void {
    this.#snapshot.members.updateLabels(this.#sites);
    this.#rows = rowsOf(this.#snapshot, this.#sites, this.#rows);
    this.#filtered = undefined;
  }

  show(words: Words): Shown {
    const filter = words.join(' ');
    if (this.#filtered?.filter !== filter) {
      const level = levelOf(
        filterRows(this.#rows, words),
        ({ key }) => key,
        (row) => rowItem(row, this.#sites),
      );
      this.#filtered = { filter, level };
    }
    return {
      level: this.#filtered.level,
      whenEmpty: this.#rows.length === 0 ? 'No listeners.' : NO_MATCH,
      hint: pageState().installed ? tracingHint() : NOT_INSTALLED,
    };
  }
}
