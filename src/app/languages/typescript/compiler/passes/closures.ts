import type { AnyNode, Function as FunctionNode } from 'acorn';
import { ancestor } from 'acorn-walk';
import type { ScopeManager } from 'eslint-scope';
import { type FunctionFacts, functionMarker, runtimeName } from '../../../../program/program.ts';
import type { PassContext } from './pass.ts';

type Variables = FunctionFacts['variables'];

function outerVariables(node: FunctionNode, scopes: ScopeManager): Variables {
  const found = new Map<string, Variables[number]>();
  for (const reference of scopes.acquire(node as never)?.through ?? []) {
    const { name } = reference.identifier;
    const isAssigned = reference.isWrite() || (found.get(name)?.isAssigned ?? false);
    found.set(name, { name, isGlobal: !reference.resolved, isAssigned });
  }
  return [...found.values()];
}

/** The name that an anonymous function takes from what it is assigned to. */
function inferredName(parent: AnyNode): string | undefined {
  const target =
    parent.type === 'VariableDeclarator' ? parent.id : parent.type === 'Property' && parent.key;
  return target && target.type === 'Identifier' ? target.name : undefined;
}

const isMethod = (parent: AnyNode): boolean =>
  parent.type === 'MethodDefinition' ||
  (parent.type === 'Property' && (parent.method || parent.kind !== 'init'));

/** The statement before which a declaration can be registered, having been hoisted by then. */
function firstStatementOf(block: AnyNode): AnyNode | undefined {
  if (block.type === 'SwitchCase') return block.consequent[0];
  return 'body' in block && Array.isArray(block.body) ? block.body[0] : undefined;
}

/**
 * Lets the sandbox look into functions: `e => e.age > min` becomes
 * `closure(0, [() => min], e => e.age > min)`, and what is known of its text is returned as facts.
 */
export function captureClosures({ tree, scopes, edits, origins }: PassContext): FunctionFacts[] {
  const functions: FunctionFacts[] = [];
  const arrowsWithThis = new Set<AnyNode>();

  function capture(node: FunctionNode, _state: unknown, ancestors: AnyNode[]): void {
    const parent = ancestors[ancestors.length - 2];
    if (isMethod(parent)) return;

    const variables = outerVariables(node, scopes);
    if (arrowsWithThis.has(node as AnyNode)) {
      variables.push({ name: 'this', isGlobal: false, isAssigned: false });
    }
    const { start, end } = node;
    const name = node.id ? undefined : inferredName(parent);
    const index =
      functions.push({ start, end, name, variables, position: origins.position(start) }) - 1;
    const readers = variables.map(variable => `() => ${variable.name}`).join(', ');
    const call = `${runtimeName}.closure(${index}, [${readers}], `;

    edits.wrap(node, functionMarker(index), '');
    if (node.type !== 'FunctionDeclaration') return edits.wrap(node, `(${call}`, '))');

    const block = parent.type.startsWith('Export') ? tree : parent;
    const registration = node.id && `${call}${node.id.name});`;
    const first = firstStatementOf(block);
    if (!registration || !first) return;
    // An import may move to the very top, where it would come before a wrapper.
    if (block === tree) edits.prepend(`${registration}\n`);
    else edits.wrap({ start: first.start, end: block.end }, registration, '');
  }

  ancestor(tree, {
    Function: capture,
    ThisExpression(_node, _state, ancestors) {
      for (const outer of ancestors.toReversed()) {
        if (outer.type === 'ArrowFunctionExpression') arrowsWithThis.add(outer);
        else if (/^(Function|PropertyDefinition|StaticBlock)/.test(outer.type)) break;
      }
    },
  });
  return functions;
}
