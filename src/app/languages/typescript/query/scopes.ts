import { Bindings } from './bindings.ts';
import { messages } from './messages.ts';
import type { Parser } from './parse/parser.ts';
import { parse } from './parse/query.ts';
import { deferredExpressions } from './syntax.ts';
import type { ClauseOf, Expression, Query, QueryError, Word } from './syntax.ts';

/** Says whether a name is a range variable in scope (true), or why it is not one here. */
type Scope = (name: string) => true | string | undefined;

const noVariables: Scope = () => undefined;

/** A query inside a clause sees that clause's variables, unless it hides them with its own. */
function within(outer: Scope, inner: Scope): Scope {
  if (outer === noVariables) return inner;
  return name => {
    const found = inner(name);
    if (found === true) return true;
    const around = outer(name);
    return around === true ? true : (found ?? around);
  };
}

/** Reports range variables that are declared twice, or used where they are out of scope. */
export class ScopeChecker {
  readonly #parser: Parser;
  /** Worked out only if a name looks wrong. */
  #bindings: Bindings | undefined;

  constructor(parser: Parser) {
    this.#parser = parser;
  }

  checkQuery({ head, clauses, endToken }: Query, outer = noVariables): void {
    const visible = new Set([head.range.variable.text]);
    const hidden = new Map<string, string>();
    const scope = within(outer, name => visible.has(name) || hidden.get(name));
    const declare = (variable: Word): void => {
      this.#checkIsNew(variable, visible);
      visible.add(variable.text);
    };

    this.#check(head.range.source, outer);
    for (const clause of clauses) {
      if (clause.kind === 'join') {
        const { range, into } = clause;
        this.#checkJoin(clause, outer, visible, hidden);
        if (into) {
          this.#checkIsNew(range.variable, visible);
          hidden.set(
            range.variable.text,
            messages.hiddenByJoinInto(range.variable.text, into.text),
          );
        }
        declare(into ?? range.variable);
        continue;
      }
      for (const expression of deferredExpressions(clause)) this.#check(expression, scope);
      if (clause.kind === 'from') declare(clause.range.variable);
      if (clause.kind === 'let') declare(clause.variable);
      if (clause.kind === 'into') {
        for (const name of visible)
          hidden.set(name, messages.hiddenByInto(name, clause.variable.text));
        visible.clear();
        declare(clause.variable);
      }
    }
    if (clauses.at(-1)?.kind === 'select') this.#checkNextColumn(endToken, outer, visible);
  }

  /** In `select s.name, s.age`, as SQL has it, the second `s` stands outside the query. */
  #checkNextColumn(comma: number, outer: Scope, visible: ReadonlySet<string>): void {
    const { tokens, errors } = this.#parser;
    if (tokens.text(comma) !== ',' || tokens.text(comma + 2) !== '.') return;
    const name = tokens.text(comma + 1);
    if (!visible.has(name) || outer(name) !== undefined) return;
    this.#noteMisuse(comma + 1, () => messages.severalSelected, errors);
  }

  #checkIsNew(variable: Word, visible: ReadonlySet<string>): void {
    if (visible.has(variable.text))
      this.#parser.report(messages.duplicateVariable(variable.text), variable);
  }

  #checkJoin(
    { range, outerKey, innerKey }: ClauseOf<'join'>,
    outer: Scope,
    visible: ReadonlySet<string>,
    hidden: ReadonlyMap<string, string>,
  ): void {
    const inner = range.variable.text;
    const inSource: Scope = name =>
      visible.has(name) ? messages.variableInJoinSource(name) : hidden.get(name);
    const onLeft: Scope = name =>
      visible.has(name) || (name === inner ? messages.innerOnLeft(name) : hidden.get(name));
    const onRight: Scope = name =>
      name === inner || (visible.has(name) ? messages.outerOnRight(name, inner) : hidden.get(name));

    this.#check(range.source, within(outer, inSource));
    // Without `equals`, which side a name is on is only the parser's guess.
    if (innerKey.keyword.text !== 'equals') return;
    const left = this.#findMisuses(outerKey.value, within(outer, onLeft));
    const right = this.#findMisuses(innerKey.value, within(outer, onRight));
    if (right.length > 0 && left.some(error => error.message === messages.innerOnLeft(inner))) {
      const { start } = outerKey.value;
      this.#parser.report(messages.swappedKeys(inner), { start, end: innerKey.value.end });
    } else for (const error of [...left, ...right]) this.#parser.errors.push(error);
  }

  #check(expression: Expression, scope: Scope): void {
    for (const error of this.#findMisuses(expression, scope)) this.#parser.errors.push(error);
  }

  #findMisuses(expression: Expression, scope: Scope): QueryError[] {
    const errors: QueryError[] = [];
    let index = expression.firstToken;
    for (const rewrite of expression.rewrites) {
      if (rewrite.kind !== 'query') continue;
      for (; index < rewrite.firstToken; index++) this.#noteMisuse(index, scope, errors);
      this.checkQuery(rewrite, scope);
      index = rewrite.endToken;
    }
    for (; index < expression.endToken; index++) this.#noteMisuse(index, scope, errors);
    return errors;
  }

  #noteMisuse(index: number, scope: Scope, errors: QueryError[]): void {
    const { tokens, source } = this.#parser;
    const message = scope(tokens.text(index));
    if (typeof message !== 'string' || tokens.isMember(index) || this.#isKey(index)) return;
    const { text, start, end } = tokens.get(index);
    this.#bindings ??= new Bindings(tokens, parse(source).keywords);
    if (!this.#bindings.has(text, index)) errors.push({ message, start, end });
  }

  /** Whether the word names a member of an object. */
  #isKey(index: number): boolean {
    const { tokens } = this.#parser;
    const startsMember = ['{', ',', ';'].includes(tokens.text(index - 1));
    const inBraces = tokens.text(tokens.get(index).parent) === '{';
    return startsMember && inBraces && [':', '=', '('].includes(tokens.text(index + 1));
  }
}
