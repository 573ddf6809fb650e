import type { Word } from '../syntax.ts';
import { QUERY_WORDS, WORDS_BEFORE_OPERAND } from '../words.ts';

export interface Token extends Word {
  /** A literal's `text` is a quote, or a backtick for a template. One with holes is a bracket. */
  kind: 'word' | 'literal' | 'open' | 'close' | 'punctuation' | 'end';
  startsLine: boolean;
  /** The index of the matching bracket, or -1. */
  partner: number;
  /** The index of the bracket that holds this token, or -1. */
  parent: number;
  /** Whether an operator could come next. It tells a division from a regular expression. */
  endsOperand: boolean;
  /** For `{`: whether it starts an object and not a block. */
  isObject: boolean;
}

const TRIVIA = /(?:\s+|\/\/.*|\/\*[^]*?(?:\*\/|$))/y;
const LINE_BREAK = /[\n\r\u2028\u2029]/;
const WORD = /#?[$_\p{ID_Start}\\](?:[$\p{ID_Continue}\\]|\u200c|\u200d)*/uy;
const NUMBER = /0[xob]\w*|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]?\d+)?n?/iy;
const STRING = /'[^'\\\n\r]*(?:\\\r?[^][^'\\\n\r]*)*'?|"[^"\\\n\r]*(?:\\\r?[^][^"\\\n\r]*)*"?/y;
const TEMPLATE_PART = /[`}][^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*(?:`|(\$\{))?/y;
const REGEXP = /\/(?:[^/[\\\n\r]|\\.|\[(?:[^\]\\\n\r]|\\.)*\]?)*\/?\w*/y;
// `>` always stands alone, because two of them may close two lists of type arguments.
const PUNCTUATION =
  /\.\.\.|\?\.(?!\d)|=>|\+\+|--|[=!]==?|(?:&&|\|\||\?\?|\*\*|<<|[-+*/%&|^<])=?|[^]/y;

const [LINE_FEED, SPACE, SLASH, TILDE] = [...'\n /~'].map(char => char.charCodeAt(0));

const KNOWN_WORDS = new Map(
  [...QUERY_WORDS, ...WORDS_BEFORE_OPERAND, 'of'].map(word => [word, word]),
);
const OPENERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };
const HEADINGS = new Set(['if', 'while', 'for', 'with']);
const BEFORE_BLOCK = new Set([';', '=>', '{', '}', ')', '>', 'else', 'do']);

/** Whether the token is the name in `a.name`. */
export function isMember(tokens: readonly Token[], index: number): boolean {
  const before = index > 0 && tokens[index - 1].text;
  return before === '.' || before === '?.';
}

/**
 * Cuts any text into tokens, without comments, and pairs its brackets. The last token is `end`.
 * A general tokenizer will not do: `where /a/.test(s)` and `x! / 2` are not JavaScript.
 */
export function tokenize(source: string): Token[] {
  return new Scanner(source).run();
}

class Scanner {
  readonly #source: string;
  readonly #tokens: Token[] = [];
  /** How many of each bracket are open, so that a stray closing one closes nothing. */
  readonly #openCounts: Record<string, number> = { '(': 0, '[': 0, '{': 0, '${': 0 };
  #last: Token | undefined;
  #innermost = -1;
  #offset = 0;
  #startsLine = true;
  #hasSeenQuery = false;

  constructor(source: string) {
    this.#source = source;
  }

  run(): Token[] {
    for (this.#skipTrivia(); this.#offset < this.#source.length; this.#skipTrivia()) this.#scan();
    this.#push('end', '', this.#offset, false);
    return this.#tokens;
  }

  /** Where a match of the pattern at the current offset ends, or 0. */
  #match(pattern: RegExp): number {
    pattern.lastIndex = this.#offset;
    return pattern.test(this.#source) ? pattern.lastIndex : 0;
  }

  #skipTrivia(): void {
    for (;;) {
      const code = this.#source.charCodeAt(this.#offset);
      if (code > SPACE && code <= TILDE && code !== SLASH) return;
      const end = code === SPACE ? this.#offset + 1 : this.#match(TRIVIA);
      if (!end) return;
      if (code !== SPACE && !this.#startsLine) {
        this.#startsLine =
          code === LINE_FEED || LINE_BREAK.test(this.#source.slice(this.#offset, end));
      }
      this.#offset = end;
    }
  }

  #scan(): void {
    const char = this.#source[this.#offset];
    const next = this.#offset + 1;
    switch (char) {
      case '(':
      case '[':
      case '{':
        return this.#open(char, next);
      case ')':
      case ']':
      case '}':
        return this.#close(char);
      case '`':
        return this.#template();
      case "'":
      case '"':
        return this.#literal(this.#match(STRING));
      case '/':
        return this.#last?.endsOperand ? this.#punctuation() : this.#literal(this.#match(REGEXP));
      case ',':
      case ';':
      case ':':
        return void this.#push('punctuation', char, next, false);
    }
    const wordEnd = char === '.' ? 0 : this.#match(WORD);
    if (wordEnd) return this.#word(wordEnd);
    const numberEnd = this.#match(NUMBER);
    return numberEnd ? this.#literal(numberEnd) : this.#punctuation();
  }

  #literal(end: number): void {
    this.#push('literal', '"', end, true);
  }

  #punctuation(): void {
    const end = this.#match(PUNCTUATION);
    const text = this.#source.slice(this.#offset, end);
    const mayBePostfix = (text === '!' || text === '++' || text === '--') && !this.#startsLine;
    this.#push('punctuation', text, end, mayBePostfix && this.#last?.endsOperand === true);
  }

  #word(end: number): void {
    const written = this.#source.slice(this.#offset, end);
    const before = this.#last;
    this.#hasSeenQuery ||= before?.text === 'from' && !this.#startsLine;
    // The list's own string is much quicker to compare than a slice of the source.
    const known = KNOWN_WORDS.get(written);
    if (!known) return void this.#push('word', written, end, true);

    const isInfix = known === 'of' || (this.#hasSeenQuery && QUERY_WORDS.has(known));
    const isKeyword = WORDS_BEFORE_OPERAND.has(known) || (isInfix && before?.endsOperand);
    const isDirection = known === 'ascending' || known === 'descending';
    const endsOperand = !isKeyword || isDirection || isMember(this.#tokens, this.#tokens.length);
    this.#push('word', known, end, endsOperand);
  }

  #open(text: string, end: number): void {
    const before = this.#last;
    const token = this.#push('open', text, end, false);
    if (text === '{' && before && !before.endsOperand && !BEFORE_BLOCK.has(before.text)) {
      const holder = this.#tokens[token.parent] as Token | undefined;
      const mayFollowLabel =
        before.text === ':' && (!holder || (holder.text === '{' && !holder.isObject));
      token.isObject = !mayFollowLabel;
    }
    this.#innermost = this.#tokens.length - 1;
    this.#openCounts[text]++;
  }

  #close(char: string): void {
    const opener = OPENERS[char];
    const inTemplate = char === '}' && this.#openCounts['${'] > 0;
    if (this.#openCounts[opener] === 0 && !inTemplate) {
      return void this.#push('close', char, this.#offset + 1, true);
    }
    for (;;) {
      const { text } = this.#tokens[this.#innermost];
      if (text === '${' && inTemplate) return this.#template();
      if (text === opener) return this.#pair(char, this.#offset + 1);
      this.#leaveBracket();
    }
  }

  #leaveBracket(): void {
    const { text, parent } = this.#tokens[this.#innermost];
    this.#openCounts[text]--;
    this.#innermost = parent;
  }

  #pair(text: string, end: number): void {
    const index = this.#innermost;
    const opener = this.#tokens[index];
    this.#leaveBracket();
    opener.partner = this.#tokens.length;
    const endsOperand = text === '}' ? opener.isObject : text !== ')' || !this.#isHeading(index);
    this.#push('close', text, end, endsOperand).partner = index;
  }

  /** Whether the parenthesis is that of `if (…)` or its like, which a statement follows. */
  #isHeading(open: number): boolean {
    const index = this.#tokens[open - 1]?.text === 'await' ? open - 2 : open - 1;
    return HEADINGS.has(this.#tokens[index]?.text) && !isMember(this.#tokens, index);
  }

  #template(): void {
    const isStart = this.#source[this.#offset] === '`';
    TEMPLATE_PART.lastIndex = this.#offset;
    const hasHole = TEMPLATE_PART.exec(this.#source)?.[1] !== undefined;
    const end = TEMPLATE_PART.lastIndex;
    if (isStart && hasHole) this.#open('${', end);
    else if (isStart) this.#push('literal', '`', end, true);
    else if (hasHole) this.#push('punctuation', '}${', end, false);
    else this.#pair('}`', end);
  }

  #push(kind: Token['kind'], text: string, end: number, endsOperand: boolean): Token {
    const token: Token = {
      kind,
      text,
      start: this.#offset,
      end,
      startsLine: this.#startsLine,
      partner: -1,
      parent: this.#innermost,
      endsOperand,
      isObject: false,
    };
    this.#tokens.push(token);
    this.#last = token;
    this.#offset = end;
    this.#startsLine = false;
    return token;
  }
}
