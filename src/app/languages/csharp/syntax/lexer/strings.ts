import { unsupported } from '../../diagnostics/diagnostic.ts';
import { syntaxErrors } from '../../diagnostics/syntax-errors.ts';
import { maxNesting, NestingError, type Scanner } from './scanner.ts';

interface StringForm {
  readonly isVerbatim: boolean;
  /** Three or more in a raw string. */
  readonly quotes: number;
  /** How many braces open a hole. None when the string is not interpolated. */
  readonly dollars: number;
}

/** The lexer's own steps, for the code inside a hole. */
export interface CodeScanner {
  skipTrivia(): void;
  scanToken(): void;
}

const simpleEscapes: Readonly<Record<string, string>> = {
  "'": "'",
  '"': '"',
  '\\': '\\',
  0: '\0',
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
const numericEscape = /\\(?:x[\da-fA-F]{1,4}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4})/y;

const endsLine = (character: string | undefined): boolean =>
  character === undefined || character === '\n' || character === '\r';

function scanEscape(scanner: Scanner): string {
  const start = scanner.position;
  const numeric = scanner.match(numericEscape);
  if (numeric) return String.fromCodePoint(parseInt(numeric.slice(2), 16));
  const letter = scanner.text[start + 1];
  scanner.position += endsLine(letter) ? 1 : 2;
  if (letter in simpleEscapes) return simpleEscapes[letter];
  scanner.report(start, syntaxErrors.badEscape());
  return '?';
}

export function scanCharacter(scanner: Scanner): void {
  const { text } = scanner;
  const start = scanner.position++;
  let value = '';
  while (text[scanner.position] !== "'" && !endsLine(text[scanner.position])) {
    value += text[scanner.position] === '\\' ? scanEscape(scanner) : text[scanner.position++];
  }
  if (text[scanner.position] === "'") {
    scanner.position++;
    if (value === '') scanner.report(start, syntaxErrors.emptyCharacter());
    if (value.length > 1) scanner.report(start, syntaxErrors.longCharacter());
  } else scanner.report(start, syntaxErrors.unclosedString());
  scanner.add('literal', start, '', value.charCodeAt(0) || 0, 'char');
}

/** Scans a string of any form, if one starts here. */
export function scanString(scanner: Scanner, code: CodeScanner): boolean {
  const start = scanner.position;
  const prefix = scanner.match(/(?:@\$?|\$@|\$*)(?=")/y);
  if (prefix === undefined) return false;
  const isVerbatim = prefix.includes('@');
  const run = scanner.countRun('"');
  const form = {
    isVerbatim,
    quotes: run >= 3 && !isVerbatim ? run : 1,
    dollars: prefix.length - Number(isVerbatim),
  };
  scanner.position += form.quotes;
  if (form.dollars > 0) {
    scanInterpolated(scanner, code, form, start);
    return true;
  }
  let value = scanText(scanner, form);
  if (scanClosingQuotes(scanner, form, start) && form.quotes > 1)
    [value] = removeIndent(scanner, start, [value]);
  if (scanner.match(/u8/iy)) scanner.report(start, unsupported('UTF-8 string literals'));
  scanner.add('literal', start, '', value, 'string');
  return true;
}

/** Reads up to the closing quotes, a hole, or the end of what the string may span. */
function scanText(
  scanner: Scanner,
  { isVerbatim, quotes, dollars }: StringForm,
  isFormat = false,
): string {
  const { text } = scanner;
  const isRaw = quotes > 1;
  let value = '';
  while (scanner.position < text.length) {
    value += scanner.match(/[^"{}\\\r\n]+/y) ?? '';
    const character = text[scanner.position] as string | undefined;
    if (character === undefined || (endsLine(character) && !isRaw && !isVerbatim)) break;
    if (character === '}' && isFormat) break;
    const isSpecial =
      character === '"' || (dollars > 0 && (character === '{' || character === '}'));
    if (character === '\\' && !isRaw && !isVerbatim) value += scanEscape(scanner);
    else if (!isSpecial) value += text[scanner.position++];
    else if (isRaw) {
      const run = scanner.countRun(character);
      const delimiter = character === '"' ? quotes : character === '{' ? dollars : Infinity;
      const literal = run >= delimiter ? run - delimiter : run;
      value += character.repeat(literal);
      scanner.position += literal;
      if (literal < run) break;
    } else if (text[scanner.position + 1] === character && (character !== '"' || isVerbatim)) {
      value += character;
      scanner.position += 2;
    } else if (character === '}') scanner.report(scanner.position++, syntaxErrors.strayBrace());
    else break;
  }
  return value;
}

function scanClosingQuotes(
  scanner: Scanner,
  { quotes, isVerbatim }: StringForm,
  start: number,
): boolean {
  const isClosed = scanner.text[scanner.position] === '"';
  if (isClosed) scanner.position += quotes;
  else if (quotes > 1) scanner.report(start, syntaxErrors.unclosedRawString());
  else
    scanner.report(
      start,
      isVerbatim ? syntaxErrors.unclosedVerbatimString() : syntaxErrors.unclosedString(),
    );
  return isClosed;
}

function scanInterpolated(
  scanner: Scanner,
  code: CodeScanner,
  form: StringForm,
  start: number,
): void {
  if (++scanner.openStrings > maxNesting) throw new NestingError(start);
  const { tokens } = scanner;
  const textIndexes: number[] = [];
  scanner.add('stringStart', start);
  for (;;) {
    const textStart = scanner.position;
    textIndexes.push(tokens.length);
    scanner.add('stringText', textStart, '', scanText(scanner, form));
    if (scanner.text[scanner.position] !== '{') break;
    scanHole(scanner, code, form);
  }
  const endStart = scanner.position;
  if (scanClosingQuotes(scanner, form, start) && form.quotes > 1) {
    const texts = removeIndent(
      scanner,
      start,
      textIndexes.map(index => String(tokens[index].value)),
    );
    textIndexes.forEach(
      (index, order) => (tokens[index] = { ...tokens[index], value: texts[order] }),
    );
  }
  scanner.add('stringEnd', endStart);
  scanner.openStrings--;
}

function scanHole(scanner: Scanner, code: CodeScanner, form: StringForm): void {
  const { text, tokens } = scanner;
  const start = scanner.position;
  scanner.position += form.dollars;
  scanner.add('holeStart', start);
  let depth = 0;
  for (code.skipTrivia(); scanner.position < text.length; code.skipTrivia()) {
    const character = text[scanner.position];
    if (
      depth === 0 &&
      (character === '}' || (character === ':' && text[scanner.position + 1] !== ':'))
    )
      break;
    if (character === '"' && endsUnclosedHole(scanner)) break;
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character) && depth > 0) depth--;
    else if (character === ';' && depth === 0) break;
    code.scanToken();
  }
  if (text[scanner.position] === ':') {
    const formatStart = scanner.position++;
    scanner.add('holeFormat', formatStart, '', scanText(scanner, form, true));
  }
  const endStart = scanner.position;
  if (scanner.countRun('}') >= form.dollars) scanner.position += form.dollars;
  else
    scanner.report(
      tokens.findLast(token => token.kind === 'holeStart')?.start ?? start,
      syntaxErrors.unclosedHole(),
    );
  scanner.add('holeEnd', endStart);
}

/** A quote with no partner on its line ends the outer string: its hole is still being typed. */
function endsUnclosedHole({ text, position }: Scanner): boolean {
  let end = position + 1;
  while (text[end] !== '"' && !endsLine(text[end])) end++;
  return text[end] !== '"';
}

/** Takes the indent of the closing quotes from every line of a raw string that spans lines. */
function removeIndent(scanner: Scanner, start: number, texts: readonly string[]): string[] {
  const opening = /^[ \t]*\r?\n/.exec(texts[0]);
  if (!opening) return [...texts];
  const last = texts.length - 1;
  const closing = /\r?\n([ \t]*)$/.exec(texts[last]);
  if (!closing) {
    scanner.report(start, syntaxErrors.rawStringEnd());
    return [...texts];
  }
  const indent = closing[1];
  const trimmed = texts.with(last, texts[last].slice(0, closing.index)).map((text, index) =>
    text.replace(/\n([ \t]*)/g, (whole, spaces: string, at: number) => {
      if (spaces.startsWith(indent)) return `\n${spaces.slice(indent.length)}`;
      const next = text[at + whole.length] as string | undefined;
      const isBlank = next === undefined ? index === last : endsLine(next);
      if (!isBlank) scanner.report(start, syntaxErrors.rawStringIndent());
      return '\n';
    }),
  );
  return trimmed.with(0, trimmed[0].slice(opening[0].length));
}
