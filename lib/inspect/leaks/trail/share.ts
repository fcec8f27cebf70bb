import { Set } from '../../../core/support/builtins.js';
import type { Follower } from './entry.js';

/**
 * Lets checks that overlap share one set of hooks: the first to follow puts them in, and the last takes them out.
 * @param hookIn gives the function that takes the hooks out again.
 */
export function shareHooks(hookIn: (all: Follower) => () => void): (follower: Follower) => () => void {
  const followers = new Set<Follower>();
  const all: Follower = {
    added: (entry, attached) => followers.forEach((one) => one.added(entry, attached)),
    missed: (removal) => followers.forEach((one) => one.missed(removal)),
  };
  let hookOut: () => void;
  return (follower) => {
    if (!followers.size) hookOut = hookIn(all);
    followers.add(follower);
    return () => {
      if (followers.delete(follower) && !followers.size) hookOut();
    };
  };
}
