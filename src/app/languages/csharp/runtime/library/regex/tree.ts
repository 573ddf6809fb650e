/** A pattern, read. Options such as `IgnoreCase` have been applied to the leaves. */
export type Node =
  | Char
  | { kind: 'anchor'; source: string }
  | { kind: 'sequence'; items: Node[] }
  | { kind: 'alternation'; branches: Node[] }
  | { kind: 'lookaround'; body: Node; isBehind: boolean; isNegative: boolean }
  | { kind: 'atomic'; body: Node }
  | Repeat
  | Capture
  | Backreference;

/** `source` is a JavaScript pattern that matches one UTF-16 code unit. */
export interface Char {
  kind: 'char';
  source: string;
}

export interface Repeat {
  kind: 'repeat';
  body: Node;
  min: number;
  max: number;
  isLazy: boolean;
}

export interface Capture {
  kind: 'capture';
  /** A group without a name goes by its number. */
  name: string;
  body: Node;
}

export interface Backreference {
  kind: 'backreference';
  /** A group's name or number. */
  name: string;
  ignoresCase: boolean;
  /** Where it ends in the pattern. */
  offset: number;
}

export const RegexOptions = {
  ignoreCase: 1,
  multiline: 2,
  explicitCapture: 4,
  singleline: 16,
  ignorePatternWhitespace: 32,
  rightToLeft: 64,
  ecmaScript: 256,
  cultureInvariant: 512,
} as const;
