import { queryWords, wordsBeforeOperand } from '../words.ts';
import { Tokens, type Token } from './tokens.ts';

const trivia = /(?:\s+|\/\/.*|\/\*[^]*?(?:\*\/|$))/y;
const lineBreak = /[\n\r\u2028\u2029]/;
const wordPattern = /#?[$_\p{ID_Start}\\](?:[$\p{ID_Continue}\\]|\u200c|\u200d)*/uy;
const number = /0[xob]\w*|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]?\d+)?n?/iy;
const string = /'[^'\\\n\r]*(?:\\\r?[^][^'\\\n\r]*)*'?|"[^"\\\n\r]*(?:\\\r?[^][^"\\\n\r]*)*"?/y;
const templatePart = /[`}][^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*(?:`|(\$\{))?/y;
const regexp = /\/(?:[^/[\\\n\r]|\\.|\[(?:[^\]\\\n\r]|\\.)*\]?)*\/?\w*/y;
// `>` always stands alone, because two of them may close two lists of type arguments.
const punctuation =
  /\.\.\.|\?\.(?!\d)|=>|\+\+|--|[=!]==?|(?:&&|\|\||\?\?|\*\*|<<|[-+*/%&|^<])=?|[^]/y;

const [lineFeed, space, slash, tilde] = [...'\n /~'].map(char => char.charCodeAt(0));

const usualTokenLength = 3;

const knownWords = new Map([...queryWords, ...wordsBeforeOperand, 'of'].map(word => [word, word]));
const openers: Record<string, string> = { ')': '(', ']': '[', '}': '{' };
const headings = new Set(['if', 'while', 'for', 'with']);
const beforeBlock = new Set(['void', ';', '=>', '{', '}', ')', '>', 'else', 'do']);

/**
 * Cuts any text into tokens, without comments, and pairs its brackets. The last token is `end`.
 * A general tokenizer will not do: `where /a/.test(s)` and `x! / 2` are not JavaScript.
 */
export function tokenize(source: string): Tokens {
  return new Scanner(source).run();
}

class Scanner {
  readonly #source: string;
  readonly #tokens: Tokens;
  /** How many of each bracket are open, so that a stray closing one closes nothing. */
  readonly #openCounts: Record<string, number> = { '(': 0, '[': 0, '{': 0, '${': 0 };
  #last: Token | undefined;
  #innermost = -1;
  #offset = 0;
  #startsLine = true;
  #hasSeenQuery = false;

  constructor(source: string) {
    this.#source = source;
    this.#tokens = new Tokens(source.length / usualTokenLength);
  }

  run(): Tokens {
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
      if (code > space && code <= tilde && code !== slash) return;
      const end = code === space ? this.#offset + 1 : this.#match(trivia);
      if (!end) return;
      if (code !== space && !this.#startsLine) {
        this.#startsLine =
          code === lineFeed || lineBreak.test(this.#source.slice(this.#offset, end));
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
        return this.#literal(this.#match(string));
      case '/':
        return this.#last?.endsOperand ? this.#punctuation() : this.#literal(this.#match(regexp));
      case ',':
      case ';':
      case ':':
        return this.#push('punctuation', char, next, false);
    }
    const wordEnd = char === '.' ? 0 : this.#match(wordPattern);
    if (wordEnd) return this.#word(wordEnd);
    const numberEnd = this.#match(number);
    return numberEnd ? this.#literal(numberEnd) : this.#punctuation();
  }

  #literal(end: number): void {
    this.#push('literal', '"', end, true);
  }

  #punctuation(): void {
    const end = this.#match(punctuation);
    const text = this.#source.slice(this.#offset, end);
    const mayBePostfix = (text === '!' || text === '++' || text === '--') && !this.#startsLine;
    this.#push('punctuation', text, end, mayBePostfix && this.#last?.endsOperand === true);
  }

  #word(end: number): void {
    const written = this.#source.slice(this.#offset, end);
    const before = this.#last;
    this.#hasSeenQuery ||= before?.text === 'from' && !this.#startsLine;
    // The list's own string is much quicker to compare than a slice of the source.
    const known = knownWords.get(written);
    if (!known) return this.#push('word', written, end, true);

    const isInfix = known === 'of' || (this.#hasSeenQuery && queryWords.has(known));
    const isKeyword = wordsBeforeOperand.has(known) || (isInfix && before?.endsOperand);
    const isDirection = known === 'ascending' || known === 'descending';
    const endsOperand = !isKeyword || isDirection || this.#tokens.isMember(this.#tokens.length);
    this.#push('word', known, end, endsOperand);
  }

  #open(text: string, end: number): void {
    this.#push('open', text, end, false, text === '{' && this.#objectMayStart());
    this.#innermost = this.#tokens.length - 1;
    this.#openCounts[text]++;
  }

  #objectMayStart(): boolean {
    const before = this.#last;
    if (!before || before.endsOperand || beforeBlock.has(before.text)) return false;
    if (before.text !== ':') return true;
    // Among statements, a colon may end a label or a case.
    if (this.#innermost < 0) return false;
    const holder = this.#tokens.get(this.#innermost);
    return holder.text !== '{' || holder.isObject;
  }

  #close(char: string): void {
    const opener = openers[char];
    const inTemplate = char === '}' && this.#openCounts['${'] > 0;
    if (this.#openCounts[opener] === 0 && !inTemplate) {
      return this.#push('close', char, this.#offset + 1, true);
    }
    for (;;) {
      const { text } = this.#tokens.get(this.#innermost);
      if (text === '${' && inTemplate) return this.#template();
      if (text === opener) return this.#pair(char, this.#offset + 1);
      this.#leaveBracket();
    }
  }

  #leaveBracket(): void {
    const { text, parent } = this.#tokens.get(this.#innermost);
    this.#openCounts[text]--;
    this.#innermost = parent;
  }

  #pair(text: string, end: number): void {
    const index = this.#innermost;
    const opener = this.#tokens.get(index);
    this.#leaveBracket();
    const endsOperand = text === '}' ? opener.isObject : text !== ')' || !this.#isHeading(index);
    this.#push('close', text, end, endsOperand);
    this.#tokens.pair(index, this.#tokens.length - 1);
  }

  /** Whether the parenthesis is that of `if (…)` or its like, which a statement follows. */
  #isHeading(open: number): boolean {
    const index = this.#tokens.text(open - 1) === 'await' ? open - 2 : open - 1;
    return headings.has(this.#tokens.text(index)) && !this.#tokens.isMember(index);
  }

  #template(): void {
    const isStart = this.#source[this.#offset] === '`';
    templatePart.lastIndex = this.#offset;
    const hasHole = templatePart.exec(this.#source)?.[1] !== undefined;
    const end = templatePart.lastIndex;
    if (isStart && hasHole) this.#open('${', end);
    else if (isStart) this.#push('literal', '`', end, true);
    else if (hasHole) this.#push('punctuation', '}${', end, false);
    else this.#pair('}`', end);
  }

  #push(
    kind: Token['kind'],
    text: string,
    end: number,
    endsOperand: boolean,
    isObject = false,
  ): void {
    this.#last = {
      kind,
      text,
      start: this.#offset,
      end,
      startsLine: this.#startsLine,
      partner: -1,
      parent: this.#innermost,
      endsOperand,
      isObject,
    };
    this.#tokens.add(this.#last);
    this.#offset = end;
    this.#startsLine = false;
  }
}
