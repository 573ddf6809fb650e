import type { Span } from '../../../program/source.ts';

export type { Span };

export interface Word extends Span {
  text: string;
}

export interface Keyword extends Word {
  /** Where the space and comments before the keyword begin. */
  leadStart: number;
}

export interface QueryError extends Span {
  message: string;
}

/** Indexes into the list of tokens; `endToken` is exclusive. */
export interface TokenRange {
  firstToken: number;
  endToken: number;
}

/** A part of an expression that is not TypeScript, and so cannot be copied as it stands. */
export type Rewrite =
  | Query
  /** `{ s.age }`. The span is empty: it is where `age:` belongs. */
  | (Span & { kind: 'memberName'; name: Word })
  | (Span & { kind: 'replacement'; text: string });

/** An expression is not parsed into a tree. It is a stretch of text with rewrites in it. */
export interface Expression extends Span, TokenRange {
  state: 'complete' | 'unfinished' | 'missing';
  rewrites: Rewrite[];
  /** Whether `.member` can be put after it without parentheses. */
  isChain: boolean;
  /** Whether it has an `await` that belongs to no function inside it. */
  awaits: boolean;
}

/** `x in xs`, or with a type to cast to, `Band b in things`. */
export interface Range {
  variable: Word;
  type: Word | undefined;
  source: Expression;
}

export interface Ordering {
  key: Expression;
  descending: boolean;
  end: number;
}

/** An expression after a keyword in the middle of a clause: `on`, `equals` or `by`. */
export interface Part {
  keyword: Keyword;
  value: Expression;
}

export type ClauseBody =
  | { kind: 'from'; range: Range }
  | { kind: 'let'; variable: Word; value: Expression }
  | { kind: 'where'; condition: Expression }
  | { kind: 'join'; range: Range; outerKey: Part; innerKey: Part; into: Word | undefined }
  | { kind: 'orderby'; orderings: Ordering[] }
  | { kind: 'select'; value: Expression }
  | { kind: 'group'; element: Expression; key: Part }
  | { kind: 'into'; variable: Word };

export type Clause = ClauseBody & { keyword: Keyword; end: number };

export type ClauseOf<Kind extends Clause['kind']> = Extract<Clause, { kind: Kind }>;

export interface Query extends Span, TokenRange {
  kind: 'query';
  head: ClauseOf<'from'>;
  /** Always ends with `select` or `group`: the parser supplies one that is missing. */
  clauses: Clause[];
}

/** The expressions of a clause that become functions. The others are evaluated at once. */
export function deferredExpressions(clause: Clause): Expression[] {
  switch (clause.kind) {
    case 'from':
      return [clause.range.source];
    case 'let':
    case 'select':
      return [clause.value];
    case 'where':
      return [clause.condition];
    case 'join':
      return [clause.outerKey.value, clause.innerKey.value];
    case 'orderby':
      return clause.orderings.map(ordering => ordering.key);
    case 'group':
      return [clause.element, clause.key.value];
    case 'into':
      return [];
  }
}

/** Thrown to give up on a query that passes a limit. `translate` turns it into an error. */
export class LimitError extends Error {
  readonly span: Span;

  constructor(message: string, span: Span) {
    super(message);
    this.span = span;
  }
}
