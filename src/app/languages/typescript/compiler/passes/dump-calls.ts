import type { AnyNode, CallExpression, MemberExpression } from 'acorn';
import { simple } from 'acorn-walk';
import { runtimeName } from '../../../../program/program.ts';
import type { Pass } from './pass.ts';

type Link = MemberExpression | CallExpression;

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
 * `x.dump()` becomes `dumpable(x).dump()`, which works where `x` has no methods at all. A wrapper
 * would end an optional chain early, so `a?.b.dump()` becomes
 * `((held = a) == null ? void 0 : dumpable(held.b).dump())`.
 */
export const makeDumpsNullSafe: Pass = ({ tree, code, edits }) => {
  const linksToSplit = new Set<AnyNode>();

  simple(tree, {
    CallExpression({ callee }) {
      if (!isDumpMethod(callee)) return;
      const link = nearestOptionalLink(callee.object);
      // Splitting at `?.(` would lose the call's `this`; there the plain method has to do.
      if (link?.type === 'CallExpression') return;

      if (link) linksToSplit.add(link);
      const start = link ? accessStart(code, link) : callee.start;
      edits.wrap({ start, end: accessStart(code, callee) }, `${runtimeName}.dumpable(`, ')');
    },
    ChainExpression(chain) {
      let isSplit = false;
      for (let link: AnyNode = chain.expression; isLink(link); link = receiverOf(link)) {
        if (link.type !== 'MemberExpression' || !linksToSplit.has(link)) continue;
        const access = accessStart(code, link);
        edits.wrap({ start: chain.start, end: access }, `(${held} = `, ') == null ? void 0 : ');
        edits.replace(
          { start: access, end: access + '?.'.length },
          link.computed ? held : `${held}.`,
        );
        isSplit = true;
      }
      if (isSplit) edits.wrap(chain, '(', ')');
    },
  });
};
