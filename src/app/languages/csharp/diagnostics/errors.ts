import { callErrors } from './call-errors.ts';
import { expressionErrors } from './expression-errors.ts';
import { nameErrors } from './name-errors.ts';
import { statementErrors } from './statement-errors.ts';
import { syntaxErrors } from './syntax-errors.ts';
import { typeErrors } from './type-errors.ts';
import { writeErrors } from './write-errors.ts';

/** The catalogue. Each entry has Roslyn's number, and words that say what is wrong and what to do. */
export const errors = {
  ...syntaxErrors,
  ...nameErrors,
  ...typeErrors,
  ...callErrors,
  ...expressionErrors,
  ...writeErrors,
  ...statementErrors,
};
