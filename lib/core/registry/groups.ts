// The subscribers of each `group`, so that a query for one costs what it finds.
import { Set } from '../support/builtins.js';
import { withArguments } from '../support/values.js';
import { addWeakMember, liveMembers } from './end.js';
import type { Subscriber } from './model.js';
import { shared } from './shared.js';

const deleteGroup = (name: string): void => void shared().groups.delete(name);

export function joinGroup(name: string, subscriber: Subscriber): void {
  const { groups } = shared();
  const members = groups.get(name) ?? new Set();
  groups.set(name, members);
  addWeakMember(subscriber, members, withArguments(deleteGroup, name));
}

/** Its live listeners and made callbacks. */
export const membersOf = (name: string): Subscriber[] => liveMembers(shared().groups.get(name));
