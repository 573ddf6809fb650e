// What rules ask about calls of LINQ's operators.
import type { BoundCall, BoundExpression } from '../binding/tree.ts';
import type { Fix } from '../../service.ts';
import { isLibraryType } from '../symbols/type-facts.ts';
import type { Span } from '../text/span.ts';
import { type BoundNode, nodesIn, type Outline, unwrap } from './outline.ts';
import { insert } from './rule.ts';

export function operatorCall(node: BoundNode | undefined, name = /./): BoundCall | undefined {
  const isOperator =
    node?.kind === 'call' && isLibraryType(node.method.containingType, 'System.Linq.Enumerable');
  return isOperator && node.method.isExtension && name.test(node.method.name) ? node : undefined;
}

export const sourceOf = (call: BoundCall): BoundExpression => unwrap(call.arguments[0]);

/** Whether it gives a query, and does no work until that is read. */
export function isLazy(node: BoundNode | undefined): boolean {
  const type = operatorCall(node)?.method.definition.returnType;
  return type?.kind === 'named' && /^I(Ordered)?Enumerable$/.test(type.name);
}

/** The last call of the chain of lazy operators that starts at `node`, or else `node`. */
export function endOfQuery(outline: Outline, node: BoundNode): BoundNode {
  const parent = outline.parentOf(node);
  return parent && isLazy(parent) ? endOfQuery(outline, parent) : node;
}

/** Where the operator's name is written. A query clause or a static call has none. */
export function nameSpanOf({ text }: Outline, call: BoundCall): Span | undefined {
  const from = call.arguments[0].end;
  const before = new RegExp(`^[\\s)]*\\.\\s*(?=${call.method.name}\\b)`).exec(
    text.slice(from, call.end),
  )?.[0];
  return before === undefined
    ? undefined
    : { start: from + before.length, end: from + before.length + call.method.name.length };
}

/** Whether running a query could do anything but give its elements. */
export function mayHaveEffects(outline: Outline, query: BoundExpression): boolean {
  return nodesIn(query).some(node => {
    if (node.kind === 'call') return !operatorCall(node) && !node.method.containingType.special;
    if (node.kind === 'property') return !node.property.isLibrary && !node.property.hasBackingField;
    const isSequence =
      'type' in node && node.type.kind === 'named' && /Enumerable$/.test(node.type.name);
    if (node.kind === 'local' && isSequence) {
      const value = outline.valueOf(node.local);
      return !value || mayHaveEffects(outline, value);
    }
    return (
      /ssignment$|^increment$|^throw/.test(node.kind) ||
      (isSequence && (node.kind === 'field' || node.kind === 'parameter'))
    );
  });
}

/** Edits that call a method on a query, which needs brackets if it is in query syntax. */
export function appendCall({ text }: Outline, query: BoundExpression, call: string): Fix['edits'] {
  const { start, end } = query.kind === 'conversion' ? query.operand : query;
  return /^from\s/.test(text.slice(start, end))
    ? [insert(start, '('), insert(end, `).${call}`)]
    : [insert(end, `.${call}`)];
}
