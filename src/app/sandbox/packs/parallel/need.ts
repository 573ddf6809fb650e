import type { PackNeed } from '../pack.ts';

export const need: PackNeed = {
  isNeeded: ({ uses }) => uses.members.includes('asParallel'),
};
