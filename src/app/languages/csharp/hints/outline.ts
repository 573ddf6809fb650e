// The bound tree with links upwards and from variables to their uses, which is how rules read it.
import type {
  BoundExpression,
  BoundLocal,
  BoundLocalDeclaration,
  BoundProgram,
  BoundStatement,
} from '../binding/tree.ts';
import type { LocalSymbol } from '../symbols/members.ts';

export type BoundNode = BoundExpression | BoundStatement;

/** The properties under which nodes hold the code that the user wrote. */
const childKeys =
  `receiver left operand array condition target targets resource source initializers initializer steps
  arguments indexes index range sizes elements parts from to right value access whenTrue whenFalse expression function
  constructorInitializer arms sections labels guard incrementors statements body catches filter finally`.split(
    /\s+/,
  );

const isNode = (holder: object): holder is BoundNode => 'kind' in holder && 'start' in holder;

function childrenOf(holder: object): BoundNode[] {
  return childKeys
    .flatMap(key => (Reflect.get(holder, key) as unknown) ?? [])
    .flatMap(child =>
      typeof child !== 'object' || !child ? [] : isNode(child) ? child : childrenOf(child),
    );
}

/** A node and all below it, each before its children. */
export function nodesIn(
  root: BoundNode,
  onChild?: (child: BoundNode, parent: BoundNode) => void,
): BoundNode[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const child of childrenOf(node)) {
      onChild?.(child, node);
      nodes.push(child);
    }
  }
  return nodes;
}

export class Outline {
  readonly text: string;
  readonly nodes: BoundNode[];
  readonly #parents = new Map<BoundNode, BoundNode>();
  readonly #uses = new Map<LocalSymbol, BoundLocal[]>();
  readonly #declarations = new Map<LocalSymbol, BoundLocalDeclaration>();

  constructor({ syntax, types, entryPoint }: BoundProgram) {
    const functions = [
      ...types.flatMap(type => type.functions),
      ...(entryPoint?.kind === 'topLevel' ? [entryPoint.function] : []),
    ];
    this.text = syntax.text;
    this.nodes = functions.flatMap(({ body }) =>
      nodesIn(body, (child, parent) => this.#parents.set(child, parent)),
    );
    for (const node of this.nodes) {
      if (node.kind === 'localDeclaration') this.#declarations.set(node.local, node);
      if (node.kind !== 'local') continue;
      if (!this.#uses.has(node.local)) this.#uses.set(node.local, []);
      this.#uses.get(node.local)?.push(node);
    }
  }

  /** Passes over conversions and the wrapper of a query expression. */
  parentOf(node: BoundNode): BoundNode | undefined {
    const parent = this.#parents.get(node);
    return parent?.kind === 'conversion' || parent?.kind === 'query'
      ? this.parentOf(parent)
      : parent;
  }

  /** The nearest first. */
  ancestorsOf(node: BoundNode): BoundNode[] {
    const ancestors = [];
    for (let parent = this.parentOf(node); parent; parent = this.parentOf(parent))
      ancestors.push(parent);
    return ancestors;
  }

  usesOf(local: LocalSymbol): readonly BoundLocal[] {
    return this.#uses.get(local) ?? [];
  }

  /** What a variable holds, if it is set where it is declared and nowhere else. */
  valueOf(local: LocalSymbol): BoundExpression | undefined {
    const isWritten = (use: BoundLocal): boolean => {
      const parent = this.parentOf(use);
      return (
        parent?.kind === 'reference' ||
        (parent !== undefined && 'target' in parent && parent.target === use)
      );
    };
    const initializer = this.#declarations.get(local)?.initializer;
    return initializer && !this.usesOf(local).some(isWritten) ? unwrap(initializer) : undefined;
  }
}

export function unwrap(node: BoundExpression): BoundExpression {
  return node.kind === 'conversion'
    ? unwrap(node.operand)
    : node.kind === 'query'
      ? unwrap(node.expression)
      : node;
}
