import type { BoundFor, BoundLocal } from '../../binding/tree.ts';
import { endOfQuery, isLazy } from '../operators.ts';
import type { BoundNode, Outline } from '../outline.ts';
import { fix, hint, insert, replace, type Rule } from '../rule.ts';

/** Whether a lambda, or the query that holds it, is kept beyond the turn that made it. */
function outlivesTurn(outline: Outline, lambda: BoundNode, loop: BoundFor): boolean {
  const keeper = outline.parentOf(endOfQuery(outline, lambda));
  if (keeper?.kind === 'call')
    return !isLazy(keeper) && /^(Add|Enqueue|Push|Run|StartNew)$/.test(keeper.method.name);
  if (keeper?.kind !== 'assignment' && keeper?.kind !== 'compoundAssignment') return false;
  return keeper.target.kind !== 'local' || keeper.target.local.declaration.start < loop.start;
}

export const capturedLoopVariable: Rule = (outline, loop) => {
  if (loop.kind !== 'for' || loop.locals.length === 0) return undefined;
  const [counter] = loop.locals;
  const isKept = (use: BoundLocal): boolean =>
    outline
      .ancestorsOf(use)
      .some(
        node =>
          node.kind === 'lambda' &&
          node.start >= loop.body.start &&
          outlivesTurn(outline, node, loop),
      );
  const uses = outline.usesOf(counter).filter(isKept);
  if (uses.length === 0) return undefined;

  const copy = 'current';
  const declaration = `var ${copy} = ${counter.name};`;
  const { start, end } = loop.body;
  const afterBrace = /^\{(\s*)/.exec(outline.text.slice(start, end))?.[1];
  const declaring =
    afterBrace === undefined
      ? [insert(start, `{ ${declaration} `), insert(end, ' }')]
      : [insert(start + 1, afterBrace + declaration)];
  return hint(
    uses[0],
    `All turns of a \`for\` loop share \`${counter.name}\`. This lambda runs later, and then sees the value that \`${counter.name}\` has by then. Copy it into a variable inside the loop.`,
    !new RegExp(`\\b${copy}\\b`).test(outline.text) &&
      fix(
        'Give each turn its own copy',
        true,
        ...declaring,
        ...uses.map(use => replace(use, copy)),
      ),
  );
};
