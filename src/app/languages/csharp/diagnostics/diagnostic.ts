import type { Span } from '../text/span.ts';

/** What would make an unknown name known. The editor offers it as a fix. */
export interface Advice {
  readonly suggestion?: string;
  /** Where the name is, if a using is all that is missing. */
  readonly namespace?: string;
}

/** An entry of the catalogue, before it is given a place. */
export interface Problem {
  /** `unsupported` is valid C# that we do not run. It is never the user's mistake. */
  readonly severity: 'error' | 'warning' | 'unsupported';
  /** Roslyn's number, such as `CS1061`. Empty when unsupported. */
  readonly code: string;
  readonly message: string;
  /** The name of the unsupported construct, type or member. */
  readonly construct?: string;
  readonly advice?: Advice;
}

export interface Diagnostic extends Problem, Span {}

export const error = (number: number, message: string, advice?: Advice): Problem => ({
  severity: 'error',
  code: `CS${String(number).padStart(4, '0')}`,
  message,
  ...(advice && { advice }),
});

export const warning = (number: number, message: string): Problem => ({
  ...error(number, message),
  severity: 'warning',
});

export const unsupported = (construct: string): Problem => ({
  severity: 'unsupported',
  code: '',
  message: `This is valid C# that LINQ Lab does not run: ${construct}.`,
  construct,
});

export const diagnosticAt = ({ start, end }: Span, problem: Problem): Diagnostic => ({
  ...problem,
  start,
  end,
});
