import { siblingsFrom } from './axes.ts';
import type { XContainer } from './container.ts';
import type { XElement } from './element.ts';
import { checkDepth } from './errors.ts';
import { isElement, typed } from './kinds.ts';
import type { XNode } from './node.ts';

export function deepEquals(a: XNode, b: XNode, depth = 1): boolean {
  if (a.nodeType !== b.nodeType) return false;
  if (isElement(a)) checkDepth(depth);
  if (isElement(a) && !sameTag(a, b as XElement)) return false;
  if (isElement(a) || a.nodeType === 'document') {
    const [left, right] = [a, b].map(node => [...siblingsFrom((node as XContainer).first)]);
    // As in .NET, content that is all text is compared whole, however it is divided into nodes.
    if (isElement(a) && [...left, ...right].every(({ nodeType }) => nodeType === 'text'))
      return a.value === (b as XElement).value;
    const below = isElement(a) ? depth + 1 : depth;
    return left.length === right.length && left.every((n, i) => deepEquals(n, right[i], below));
  }
  const [left, right] = [typed(a), typed(b)];
  return 'value' in left && 'value' in right ? left.value === right.value : `${a}` === `${b}`;
}

/** As in .NET, the order of attributes counts, and `<a></a>` differs from `<a />`. */
function sameTag(a: XElement, b: XElement): boolean {
  const [left, right] = [a.attributeList, b.attributeList];
  return (
    a.name === b.name &&
    a.isEmpty === b.isEmpty &&
    left.length === right.length &&
    left.every(({ name, value }, i) => name === right[i].name && value === right[i].value)
  );
}
