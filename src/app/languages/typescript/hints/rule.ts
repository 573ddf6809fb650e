import type ts from 'typescript';
import type { Span } from '../query/index.ts';
import type { Snippet } from '../service/project.ts';
import type { Fix } from '../../service.ts';

/** A message about a place in the source, with its fixes. */
export interface Advice extends Span {
  /** Code in it stands between backticks. */
  message: string;
  fixes: Fix[];
  /** Whether an error at this place is the same fault, which a fix must then remove. */
  explainsError?: boolean;
}

/** Looks at one node of the translated snippet. Each rule is called for each node. */
export type Rule = (snippet: Snippet, node: ts.Node) => Advice | undefined;
