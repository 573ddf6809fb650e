import type { Span } from '../text/span.ts';

/** An entry of the catalogue, before it is given a place. */
export interface Problem {
  /** `unsupported` is valid C# that we do not run. It is never the user's mistake. */
  readonly severity: 'error' | 'warning' | 'unsupported';
  /** Roslyn's number, such as `CS1061`. Empty when unsupported. */
  readonly code: string;
  readonly message: string;
  /** The name of the unsupported construct, type or member. */
  readonly construct?: string;
}

export interface Diagnostic extends Problem, Span {}

export const error = (number: number, message: string): Problem => ({
  severity: 'error',
  code: `CS${String(number).padStart(4, '0')}`,
  message,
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
