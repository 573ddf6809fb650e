import type { PackNeed } from '../pack.ts';

export const need: PackNeed = {
  isNeeded: ({ uses }) =>
    ['asParallel', 'flatten', 'handle'].some(name => uses.members.includes(name)),
};
