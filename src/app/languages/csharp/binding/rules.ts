import type { Rules } from './context.ts';
import { pendingCollection } from './expressions/collections.ts';
import { bindMeaning } from './expressions/expressions.ts';
import { bindBlock } from './statements/blocks.ts';
import { bindStatement } from './statements/statements.ts';

export const rules: Rules = {
  meaning: bindMeaning,
  statement: bindStatement,
  block: bindBlock,
  collection: pendingCollection,
};
