import { messages } from '../messages.ts';
import type { Expression } from '../syntax.ts';
import { modifiers, prefixWords, queryWords, statementWords } from '../words.ts';
import {
  noteWord,
  readAnonymousObject,
  readBrackets,
  readNestedQuery,
  type Context,
} from './brackets.ts';
import { isFollowedByValue, skipReturnType, skipTypeArguments, startsQuery } from './lookahead.ts';
import type { Parser } from './parser.ts';

/** What may come next, or how the expression has ended. */
type Step = 'operand' | 'operator' | 'complete' | 'unfinished';

const prefixOperators = new Set(['!', '~', '+', '-', '++', '--']);
const postfixOperators = new Set(['!', '++', '--']);
const binaryOperator = /^(?:[-+*/%&|^<>=]|!=|\?\?)/;
const equalityOperators = new Set(['==', '===', '=', '!=', '!==', '<', '<=', '>']);

/** An expression that is not there, at the parser's place. */
export function missingExpression({ index, previousEnd: end }: Parser): Expression {
  return {
    start: end,
    end,
    firstToken: index,
    endToken: index,
    state: 'missing',
    rewrites: [],
    isChain: true,
    awaits: false,
  };
}

/** Finds where a clause's expression ends, by whether an operand or an operator may come next. */
export class ExpressionReader implements Context {
  readonly expression: Expression;
  inAsyncFunction = false;
  /** The index of the first comparison outside brackets: in a join, it may stand for `equals`. */
  firstComparison: number | undefined;
  readonly #parser: Parser;
  #openConditionals = 0;
  #inType = false;
  #hasUnclosedBracket = false;

  constructor(parser: Parser) {
    this.#parser = parser;
    this.expression = missingExpression(parser);
  }

  read(): Expression {
    const parser = this.#parser;
    const { expression } = this;
    let step: Step = 'operand';
    while (step === 'operand' || step === 'operator') {
      step = step === 'operand' ? this.#operand() : this.#operator();
    }
    if (parser.source[expression.start] === ' ') expression.start++;
    expression.endToken = parser.index;
    if (this.#hasUnclosedBracket && parser.token.kind === 'end') parser.isCutShort = true;
    if (step === 'complete') {
      expression.state = step;
      expression.end = parser.previousEnd;
      return expression;
    }

    // The cursor of someone who is still typing is in the space that follows.
    expression.end = parser.token.start;
    expression.state = parser.index === expression.firstToken ? 'missing' : 'unfinished';
    const describe =
      expression.state === 'missing' ? messages.missingExpression : messages.unfinished;
    parser.reportMissing(describe(parser.previous.text));
    return expression;
  }

  /** Passes an operator, after which an operand must come. */
  #passOperator(next = this.#parser.index + 1): Step {
    this.#parser.index = next;
    this.expression.isChain = false;
    return 'operand';
  }

  #pass(next = this.#parser.index + 1): Step {
    this.#parser.index = next;
    return 'operator';
  }

  #brackets(form?: 'anonymous'): Step {
    if (this.#parser.token.partner < 0) {
      this.#hasUnclosedBracket = true;
      return this.#passOperator();
    }
    readBrackets(this.#parser, this, form);
    return 'operator';
  }

  #operand(): Step {
    const { tokens, index, token } = this.#parser;
    switch (token.kind) {
      case 'word':
        return this.#word();
      case 'literal':
        return this.#pass();
      case 'open': {
        if (token.text !== '{') return this.#brackets();
        this.expression.isChain = false;
        return this.#brackets(index === this.expression.firstToken ? 'anonymous' : undefined);
      }
      case 'punctuation': {
        if (prefixOperators.has(token.text)) return this.#passOperator();
        const next = token.text === '<' ? skipTypeParameters(this.#parser) : -1;
        return next < 0 || tokens.get(next).kind === 'end'
          ? 'unfinished'
          : this.#passOperator(next);
      }
      case 'close':
      case 'end':
        return 'unfinished';
    }
  }

  #word(): Step {
    const parser = this.#parser;
    const { tokens, index } = parser;
    const { text } = parser.token;
    if (startsQuery(tokens, index)) {
      readNestedQuery(parser, this);
      return 'operator';
    }
    if (readAnonymousObject(parser, this)) {
      this.expression.isChain = false;
      return parser.previous.text === 'new' ? this.#brackets() : 'operator';
    }
    if (this.#inType && (text === 'const' || text === 'void')) return this.#pass();
    if (statementWords.has(text)) return 'unfinished';
    if (queryWords.has(text) && !parser.variables.has(text) && isFollowedByValue(tokens, index)) {
      return 'unfinished';
    }
    noteWord(text, this);
    if (text === 'function' || text === 'class') return this.#declaration();
    const isModifier = modifiers.has(text) && isFollowedByValue(tokens, index);
    return isModifier || prefixWords.has(text) ? this.#passOperator() : this.#pass();
  }

  /** A function or class expression ends with its body. */
  #declaration(): Step {
    const parser = this.#parser;
    this.expression.isChain = false;
    while (parser.previous.text !== '}' || !endsDeclaration(parser)) {
      const { kind, text } = parser.token;
      if (kind === 'close' || kind === 'end' || text === ';') return 'unfinished';
      if (kind === 'open') this.#brackets();
      else parser.index++;
    }
    return 'operator';
  }

  #operator(): Step {
    const { token } = this.#parser;
    switch (token.kind) {
      case 'word':
        if (token.text === 'in' || token.text === 'instanceof') return this.#passOperator();
        if (token.startsLine || (token.text !== 'as' && token.text !== 'satisfies'))
          return 'complete';
        this.#inType = true;
        return this.#passOperator();
      case 'literal':
        return token.text === '`' ? this.#pass() : 'complete';
      case 'open':
        return token.text === '{' ? 'complete' : this.#brackets();
      case 'punctuation':
        return this.#punctuation();
      case 'close':
      case 'end':
        return 'complete';
    }
  }

  #punctuation(): Step {
    const parser = this.#parser;
    const { tokens, index } = parser;
    const { text, startsLine } = parser.token;
    if (text === '.' || text === '?.') return this.#member();
    if (postfixOperators.has(text)) {
      if (startsLine) return 'complete';
      this.expression.isChain &&= text === '!';
      return this.#pass();
    }
    if (text === '?') {
      this.#openConditionals++;
      return this.#passOperator();
    }
    if (text === ':') return this.#colon();

    const afterTypes = text === '<' ? skipTypeArguments(tokens, index) : -1;
    if (afterTypes >= 0) return this.#pass(afterTypes);
    if (!binaryOperator.test(text)) return 'complete';
    if (equalityOperators.has(text)) this.firstComparison ??= index;
    return this.#passOperator(skipOperator(parser, index));
  }

  #colon(): Step {
    if (this.#openConditionals > 0) {
      this.#openConditionals--;
      return this.#passOperator();
    }
    const arrow = skipReturnType(this.#parser.tokens, this.#parser.index);
    return arrow < 0 ? 'complete' : this.#pass(arrow);
  }

  #member(): Step {
    const parser = this.#parser;
    const dot = parser.token;
    if (dot.text === '?.') this.expression.isChain = false;
    parser.index++;
    const { kind, start } = parser.token;
    if (kind === 'open' && dot.text === '?.') return 'operator';
    if (kind !== 'word') return 'unfinished';
    const isKeyword = start > dot.end && isFollowedByValue(parser.tokens, parser.index);
    return isKeyword ? 'unfinished' : this.#pass();
  }
}

/** The index after an operator. `>=` and `>>` come as several tokens. */
export function skipOperator({ tokens }: Parser, index: number): number {
  let next = index + 1;
  while (tokens.text(next - 1) === '>' && tokens.get(next).start === tokens.get(next - 1).end) {
    if (tokens.text(next) !== '>' && tokens.text(next) !== '=') break;
    next++;
  }
  return next;
}

/** The index after the `<T>` of `<T>(x: T) => x` or of the assertion `<T>x`; else -1. */
function skipTypeParameters({ tokens, index }: Parser): number {
  const next = skipTypeArguments(tokens, index);
  return next < 0 && tokens.text(index + 2) === '>' ? index + 3 : next;
}

/** After `}`: whether that was the body, and not an object type in the heading. */
function endsDeclaration({ tokens, previous, token }: Parser): boolean {
  return token.text !== '{' && !tokens.get(previous.partner).isObject;
}
