import type {
  AccessorDeclaration,
  Designation,
  Expression,
  Identifier,
  MemberDeclaration,
  NamespaceDeclaration,
  OperandExpression,
  Ordering,
  Pattern,
  QueryClause,
  SlicePattern,
  SourceFile,
  Statement,
  SyntaxTree,
  TypeSyntax,
  UsingDirective,
} from './tree.ts';

export type SyntaxNode =
  | SourceFile
  | UsingDirective
  | NamespaceDeclaration
  | MemberDeclaration
  | AccessorDeclaration
  | Statement
  | Expression
  | OperandExpression<'spread'>
  | QueryClause
  | Ordering
  | Pattern
  | SlicePattern
  | Designation
  | TypeSyntax;

export type NodeOf<Kind extends SyntaxNode['kind']> = Extract<SyntaxNode, { kind: Kind }>;

/** A syntax tree as flat lists, for the editor, which starts from a place and not from the root. */
export class Outline {
  /** Each node comes before those inside it. */
  readonly nodes: SyntaxNode[] = [];
  readonly identifiers: Identifier[] = [];
  readonly #parents = new Map<SyntaxNode, SyntaxNode | undefined>();

  constructor({ files }: SyntaxTree) {
    // A long chain of calls is too deep for recursion.
    const pending: [part: object, parent: SyntaxNode | undefined][] = [[files, undefined]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [part, parent] = next;
      const node = 'kind' in part ? (part as SyntaxNode) : undefined;
      if (node) {
        this.nodes.push(node);
        this.#parents.set(node, parent);
      } else if ('text' in part) this.identifiers.push(part as Identifier);
      for (const child of Object.values(part).reverse())
        if (typeof child === 'object' && child !== null) pending.push([child, node ?? parent]);
    }
  }

  parentOf(node: SyntaxNode): SyntaxNode | undefined {
    return this.#parents.get(node);
  }

  ofKind<Kind extends SyntaxNode['kind']>(...kinds: Kind[]): NodeOf<Kind>[] {
    return this.nodes.filter((node): node is NodeOf<Kind> => kinds.includes(node.kind as Kind));
  }
}
