// Finds what must be rewritten in a part of the syntax tree.
import type {
  Expression,
  Identifier,
  NameExpression,
  QueryExpression,
  Statement,
} from '../syntax/tree.ts';
import type { Span } from '../text/span.ts';
import type { Holders } from './chain.ts';

export interface Found {
  /** A query, or the use of a range variable that travels in an object. */
  node: QueryExpression | NameExpression;
  holders: Holders;
  /** Those right around a query. */
  brackets?: Span;
}

/** Any other part of the tree only has further parts. */
type Part = Expression | Statement | { kind?: undefined };

const partsOf = (part: Part): Part[] =>
  Object.values(part).filter(value => typeof value === 'object' && value !== null);

/** The variables that patterns, `out var` and `foreach` declare in a part, outside its functions. */
function designatedIn(part: Part): Identifier[] {
  if (part.kind === 'lambda' || part.kind === 'localFunction' || part.kind === 'block') return [];
  const { kind, name } = part as { kind?: string; name: Identifier };
  return kind === 'variableDesignation' ? [name] : partsOf(part).flatMap(designatedIn);
}

/** A function inside a query may reuse the name of a range variable. */
function namesDeclaredBy(part: Part): Identifier[] {
  switch (part.kind) {
    case 'lambda':
      return [...(part.parameters ?? []).map(({ name }) => name), ...designatedIn(part.body)];
    case 'localFunction':
      return part.method.parameters.map(({ name }) => name);
    case 'for':
      return part.declaration?.declarators.map(({ name }) => name) ?? [];
    case 'foreach':
      return designatedIn(part.variable);
    case 'block':
      return part.statements.flatMap(statement => [
        ...(statement.kind === 'localDeclaration'
          ? statement.declarators.map(({ name }) => name)
          : []),
        ...(statement.kind === 'foreach' ? [] : designatedIn(statement)),
      ]);
    default:
      return [];
  }
}

function holdersIn(part: Part, outer: Holders): Holders {
  const names = outer.size > 0 ? namesDeclaredBy(part).map(({ text }) => text) : [];
  return names.length > 0 ? new Map([...outer].filter(([name]) => !names.includes(name))) : outer;
}

/** In `new Pet { Name = name }`, `Name` is a member and never a variable. */
function searchedPartsOf(part: Part): Part[] {
  if (part.kind !== 'objectCreation' && part.kind !== 'with') return partsOf(part);
  const valuesOf = (node: Expression): Part[] => {
    if (node.kind === 'initializer') return node.elements.flatMap(valuesOf);
    return node.kind === 'assignment' && node.target.kind === 'name'
      ? valuesOf(node.value)
      : [node];
  };
  const { initializer } = part;
  const others = partsOf(part).filter(other => other !== initializer);
  return initializer ? [...others, ...valuesOf(initializer)] : others;
}

/** In the order of the text. It does not look into the queries that it finds. */
export function findQueriesAndNames(root: object, outer: Holders): Found[] {
  const found: Found[] = [];
  // A long chain of operators or calls is too deep for recursion.
  const pending: [Part, Holders][] = [[root as Part, outer]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [part, holders] = next;
    if (part.kind === 'parenthesized' && part.operand.kind === 'query') {
      found.push({ node: part.operand, holders, brackets: part });
    } else if (part.kind === 'query' || (part.kind === 'name' && holders.has(part.name.text))) {
      found.push({ node: part, holders });
    } else {
      const inner = holdersIn(part, holders);
      for (const each of searchedPartsOf(part)) pending.push([each, inner]);
    }
  }
  return found.sort((a, b) => a.node.start - b.node.start);
}
