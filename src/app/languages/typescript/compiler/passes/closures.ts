import type { AnyNode, Function as FunctionNode } from 'acorn';
import { ancestor } from 'acorn-walk';
import type { Reference } from 'eslint-scope';
import {
  type FunctionFacts,
  functionMarker,
  type Program,
  runtimeName,
} from '../../../../program/program.ts';
import { type FunctionSource, TreeBuilder } from '../expression-tree/builder.ts';
import { builtIns } from '../expression-tree/library.ts';
import type { PassContext } from './pass.ts';

type Variables = FunctionFacts['variables'];

type Context = Pick<PassContext, 'tree' | 'scopes' | 'edits'> &
  Pick<FunctionSource, 'code' | 'origins'>;

function outerVariables(references: Reference[]): Variables {
  const found = new Map<string, Variables[number]>();
  for (const reference of references) {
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

/** The function as an expression tree. It may add to `readers`. */
function expressionOf(
  node: FunctionNode,
  captured: Set<unknown>,
  readers: string[],
  { code, origins }: Context,
): FunctionFacts['expression'] {
  const addReader = (reader: string): number =>
    readers.includes(reader) ? readers.indexOf(reader) : readers.push(reader) - 1;
  const isCaptured = (use: AnyNode): boolean => captured.has(use);
  return new TreeBuilder({ code, origins, isCaptured, addReader }).expression(node as AnyNode);
}

/**
 * Lets the sandbox look into functions: `e => e.age > min` becomes
 * `closure(0, [() => min], e => e.age > min)`, and what is known of its text is returned as facts.
 */
export function captureClosures(
  context: Context,
  { withExpressions }: { withExpressions: boolean },
): Pick<Program, 'functions' | 'builtIns'> {
  const { tree, scopes, edits, origins } = context;
  const functions: FunctionFacts[] = [];
  /** For each arrow function, its uses of the `this` around it. */
  const usesOfThis = new Map<unknown, AnyNode[]>();

  function capture(node: FunctionNode, _state: unknown, ancestors: AnyNode[]): void {
    const parent = ancestors[ancestors.length - 2];
    if (isMethod(parent)) return;

    const references = scopes.acquire(node as never)?.through ?? [];
    const variables = outerVariables(references);
    if (usesOfThis.has(node)) {
      variables.push({ name: 'this', isGlobal: false, isAssigned: false });
    }
    const readers = variables.map(variable => `() => ${variable.name}`);
    const captured = new Set([
      ...references.map(({ identifier }) => identifier),
      ...(usesOfThis.get(node) ?? []),
    ]);
    const expression = withExpressions ? expressionOf(node, captured, readers, context) : undefined;

    const { start, end } = node;
    const name = node.id ? undefined : inferredName(parent);
    const position = origins.position(start);
    const index = functions.push({ start, end, name, variables, position, expression }) - 1;
    const call = `${runtimeName}.closure(${index}, [${readers.join(', ')}], `;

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
    ThisExpression(node, _state, ancestors) {
      for (const outer of ancestors.toReversed()) {
        if (outer.type === 'ArrowFunctionExpression')
          usesOfThis.set(outer, [...(usesOfThis.get(outer) ?? []), node]);
        else if (/^(Function|PropertyDefinition|StaticBlock)/.test(outer.type)) break;
      }
    },
  });
  return { functions, builtIns: withExpressions ? builtIns : undefined };
}
