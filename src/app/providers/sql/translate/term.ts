// A lambda is translated by running it once on terms, which describe values without holding them.
import type { Group, Select, Sql, TableReference } from '../query/tree.ts';
import type { Nulls } from '../values.ts';

export type Term =
  /** Known already. It becomes a parameter, called `name` if it was read from a variable. */
  | { kind: 'constant'; value: unknown; name?: string }
  | { kind: 'scalar'; sql: Sql }
  | RecordTerm
  | OptionalTerm
  | Deferred
  | Sequence
  | Lambda;

export type Constant = Extract<Term, { kind: 'constant' }>;

export interface RecordTerm {
  kind: 'record';
  form: 'object' | 'tuple' | 'pair';
  fields: ReadonlyMap<string, Term>;
  /** Set for a whole row of a table. */
  table?: TableReference;
  /**
   * The row's key as it is stored, if a column of it is converted. Two keys may convert to the same
   * value, and an UPDATE needs the stored one.
   */
  storedKey?: Term[];
}

/** A record or a sequence that may be missing, like one side of an outer join. */
export interface OptionalTerm {
  kind: 'optional';
  isPresent: Sql;
  /** What it is when missing. The scalars of `value` are NULL then. */
  nulls: Nulls;
  value: RecordTerm | Sequence;
  /** If it is the one element of a subquery: that subquery, to fetch all its fields at once. */
  only?: Sequence;
}

/** A value that is computed in memory, from operands that come back as columns. */
export interface Deferred {
  kind: 'deferred';
  operands: Term[];
  /** An operand is read only if it is needed, since reading it may throw. */
  compute(operands: (() => unknown)[]): unknown;
  /** Nearly the same value in SQL, which is good enough to filter and to sort by. */
  approximate?(operands: Term[]): Term;
  /** The error for a query that needs the value in SQL. */
  refusal(): Error;
}

export const hasApproximation = (term: Term): boolean =>
  term.kind !== 'deferred' || (!!term.approximate && term.operands.every(hasApproximation));

export function approximated(term: Term): Term {
  if (term.kind !== 'deferred') return term;
  if (!term.approximate) throw term.refusal();
  return term.approximate(term.operands.map(approximated));
}

/** An unfinished SELECT, and what each of its rows stands for. */
export interface Rows extends Select {
  element: Term;
  /** How many of the leading sort keys come from the latest `orderBy` and its `thenBy`s. */
  levels?: number;
}

export interface Sequence {
  kind: 'sequence';
  /** Translates it anew, so that every use has sources of its own and sees variables as they are. */
  open(): Rows;
  /** Set for a grouping. */
  key?: Term;
  /** For the elements of a group: the rows that an aggregate in its GROUP BY runs over. */
  members?: { group: Group; sequence: Sequence };
  isArray?: boolean;
}

export interface Lambda {
  kind: 'lambda';
  text: string;
  arity: number;
  call(...args: Term[]): Term;
  /** Like `call`, where only the truth of the result matters. */
  test(...args: Term[]): Sql;
  /** The same as a function that runs in memory, unless it uses a value of a row. */
  asFunction(): ((...args: unknown[]) => unknown) | undefined;
}

export const constant = (value: unknown, name?: string): Constant => ({
  kind: 'constant',
  value,
  name,
});

export const scalar = (sql: Sql): Term => ({ kind: 'scalar', sql });
export const sequence = (open: () => Rows): Sequence => ({ kind: 'sequence', open });
export const isConstant = (term: Term): term is Constant => term.kind === 'constant';

export const isOmitted = (term: Term): boolean => isConstant(term) && term.value === undefined;

export function tuple(items: Term[], form: 'tuple' | 'pair' = 'tuple'): RecordTerm {
  return { kind: 'record', form, fields: new Map(items.map((item, at) => [String(at), item])) };
}

/** The translation behind each queryable, for when a lambda or another query names it. */
export const sequences = new WeakMap<object, Sequence>();

export const queryOf = (term: Term): Sequence | undefined =>
  isConstant(term) ? sequences.get(term.value as object) : undefined;

/** The value of a term that needs no row, such as `[1, 2]`. */
export function knownValue(term: Term): Constant | undefined {
  if (isConstant(term)) return term;
  if (term.kind === 'lambda') {
    const fn = term.asFunction();
    return fn && constant(fn);
  }
  if (term.kind !== 'record') return undefined;
  const entries: [string, unknown][] = [];
  for (const [key, field] of term.fields) {
    const known = knownValue(field);
    if (!known) return undefined;
    entries.push([key, known.value]);
  }
  return constant(
    term.form === 'object' ? Object.fromEntries(entries) : entries.map(([, item]) => item),
  );
}

/** The values of terms, if none of them needs a row. */
export function knownValues(terms: Term[]): unknown[] | undefined {
  const known = terms.map(knownValue);
  return known.every(term => term !== undefined) ? known.map(term => term.value) : undefined;
}
