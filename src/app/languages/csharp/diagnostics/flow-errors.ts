import { error, type Problem } from './diagnostic.ts';

export const unassignedLocal = (name: string): Problem =>
  error(
    165,
    `\`${name}\` may have no value yet when this line runs. Give it one where it is declared, or on every path that leads here.`,
  );

export const unassignedField = (name: string): Problem =>
  error(
    170,
    `The field \`${name}\` may have no value yet. Set it first, or create the struct with \`new\`.`,
  );

export const unassignedOutRead = (name: string): Problem =>
  error(
    269,
    `\`${name}\` is an \`out\` parameter, so it arrives with no value. Set it before you read it, or make it \`ref\`.`,
  );

export const unassignedOut = (name: string): Problem =>
  error(
    177,
    `The \`out\` parameter \`${name}\` must be given a value before the method ends, on every path.`,
  );

export const missingReturn = (name: string, type: string): Problem =>
  error(
    161,
    `\`${name}\` must return a value of type \`${type}\`, but one path reaches its end without one. Add a \`return\` at the end.`,
  );

export const missingLambdaReturn = (type: string): Problem =>
  error(
    1643,
    `This lambda must return a value of type \`${type}\` on every path. Inside braces, write \`return\`.`,
  );

export const fallThrough = (isLast: boolean): Problem =>
  error(
    isLast ? 8070 : 163,
    'A `case` cannot run past its end. Finish it with `break`, `return` or `throw`.',
  );
