import { invalidOperation } from '../core/failures.ts';

/** Text is not well-formed XML, or a name is not valid: .NET's `XmlException`. */
export class XmlError extends Error {
  override name = 'XmlError';
  /** What to do instead. */
  declare hint?: string;
  /** The line of the fault, from 1, if it lies in parsed text. */
  declare readonly line?: number;
  /** The column of the fault, from 1, if it lies in parsed text. */
  declare readonly column?: number;

  constructor(message: string, position?: { line: number; column: number }) {
    super(position ? `${message} Line ${position.line}, column ${position.column}.` : message);
    Object.assign(this, position);
  }
}

/** Text does not spell a value of the type that was asked for: .NET's `FormatException`. */
export class FormatError extends Error {
  override name = 'FormatError';
  /** What to do instead. */
  declare hint?: string;
}

/** @internal */
export const maxDepth = 1000;
/** @internal */
export const tooDeep = 'The XML is nested deeper than the limit of 1,000 elements.';

/** @internal */
export function checkDepth(depth: number): void {
  if (depth > maxDepth) throw invalidOperation(tooDeep, 'Put the elements side by side instead.');
}
