import type { AnyNode, CallExpression, MemberExpression } from 'acorn';
import { simple } from 'acorn-walk';
import type MagicString from 'magic-string';
import { runtimeName } from '../program.ts';
import type { Pass } from './pass.ts';

type Link = MemberExpression | CallExpression;

const open = `${runtimeName}.dumpable(`;
const held = `${runtimeName}.held`;

const isLink = (node: AnyNode): node is Link =>
  node.type === 'MemberExpression' || node.type === 'CallExpression';

const receiverOf = (link: Link): AnyNode =>
  link.type === 'MemberExpression' ? link.object : link.callee;

function isDumpMethod(node: AnyNode): node is MemberExpression {
  return (
    node.type === 'MemberExpression' &&
    !node.computed &&
    !node.optional &&
    node.object.type !== 'Super' &&
    node.property.type === 'Identifier' &&
    node.property.name === 'dump'
  );
}

function nearestOptionalLink(node: AnyNode): Link | undefined {
  if (!isLink(node)) return undefined;
  return node.optional ? node : nearestOptionalLink(receiverOf(node));
}

/** The offset of the `.` or `?.` of a member access. esbuild puts it right before the name. */
function accessStart(code: string, member: MemberExpression): number {
  return code.lastIndexOf(member.optional ? '?.' : '.', member.property.start - 1);
}

/**
 * A wrapper would end an optional chain early, so `a?.b.dump()` becomes
 * `((held = a) == null ? void 0 : dumpable(held.b).dump())`.
 */
function splitChain(
  edits: MagicString,
  chain: AnyNode,
  link: MemberExpression,
  dumps: number,
): void {
  const start = accessStart(edits.original, link);
  const rest = `${open.repeat(dumps)}${held}${link.computed ? '' : '.'}`;
  edits.prependRight(chain.start, `(${held} = `);
  edits.update(start, start + '?.'.length, `) == null ? void 0 : ${rest}`);
}

/** `x.dump()` becomes `dumpable(x).dump()`, which works where `x` has no methods at all. */
export const makeDumpsNullSafe: Pass = ({ tree, edits }) => {
  const dumpsAfterLink = new Map<MemberExpression, number>();

  simple(tree, {
    CallExpression({ callee }) {
      if (!isDumpMethod(callee)) return;
      const link = nearestOptionalLink(callee.object);
      // Splitting at `?.(` would lose the call's `this`; there the plain method has to do.
      if (link?.type === 'CallExpression') return;

      edits.appendLeft(accessStart(edits.original, callee), ')');
      if (link) dumpsAfterLink.set(link, (dumpsAfterLink.get(link) ?? 0) + 1);
      else edits.prependRight(callee.start, open);
    },
    ChainExpression(chain) {
      let split = false;
      for (let node: AnyNode = chain.expression; isLink(node); node = receiverOf(node)) {
        const dumps = node.type === 'MemberExpression' && dumpsAfterLink.get(node);
        if (!dumps) continue;
        splitChain(edits, chain, node as MemberExpression, dumps);
        split = true;
      }
      if (split) edits.prependRight(chain.start, '(').appendLeft(chain.end, ')');
    },
  });
};
