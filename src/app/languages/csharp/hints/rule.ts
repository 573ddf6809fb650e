import type { Fix, Hint } from '../../service.ts';
import type { Span } from '../text/span.ts';
import type { BoundNode, Outline } from './outline.ts';

/** Looks at one node. Every rule is shown every node. */
export type Rule = (outline: Outline, node: BoundNode) => Hint | undefined;

export const hint = (
  { start, end }: Span,
  message: string,
  ...fixes: (Fix | false | undefined)[]
): Hint => ({
  start,
  end,
  message,
  fixes: fixes.filter(fix => typeof fix === 'object'),
});

export const replace = ({ start, end }: Span, text: string): Fix['edits'][number] => ({
  start,
  end,
  text,
});

export const insert = (position: number, text: string): Fix['edits'][number] => ({
  start: position,
  end: position,
  text,
});

/** A fix never changes what a program prints without saying so. */
export const fix = (title: string, mayChangeResult: boolean, ...edits: Fix['edits']): Fix => ({
  title: mayChangeResult ? `${title} (may change the result)` : title,
  edits,
});
