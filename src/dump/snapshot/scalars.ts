import { clip } from './clip.ts';
import { sizeScale } from './limits.ts';
import type { LiteralNode, ValueNode } from './nodes.ts';
import type { TreePosition, CaptureContext } from './context.ts';

/** How much text costs as much as one value. */
export const charactersPerValue = 20;

const undefinedNode: LiteralNode = { kind: 'undefined', text: 'undefined' };

/** Describes anything that is not an object. */
export function describeScalar(
  value: unknown,
  position: TreePosition,
  context: CaptureContext,
): ValueNode {
  switch (typeof value) {
    case 'string':
      return describeText(value, position, context);
    case 'number':
      if (Object.is(value, -0)) return { kind: 'number', text: '-0' };
      return Number.isFinite(value) ? value : { kind: 'number', text: String(value) };
    case 'boolean':
      return value;
    case 'bigint':
      return { kind: 'bigint', text: `${value}n` };
    case 'symbol':
      return { kind: 'symbol', text: value.toString() };
    case 'function':
      return { kind: 'function', text: nameFunction(value) };
    case 'undefined':
      return undefinedNode;
    case 'object':
      return null;
  }
}

function describeText(text: string, position: TreePosition, context: CaptureContext): ValueNode {
  const start = clip(text, sizeScale(context.limits) * (position.depth === 0 ? 100 : 10));
  context.budget.spend(Math.floor(start.length / charactersPerValue));
  return start.length === text.length ? text : { kind: 'longText', start, length: text.length };
}

function nameFunction(callable: { readonly name: unknown }): string {
  const name = typeof callable.name === 'string' ? callable.name : '';
  const isClass = /^class\b/.test(Function.prototype.toString.call(callable));
  return isClass ? `class ${name}`.trimEnd() : `ƒ ${name}()`;
}
