// The errors for what would make a parallel query give another answer than a sequential one.
import { invalidOperation } from '../../../../engine/host.ts';
import type { Role } from './identity-table.ts';

/** A captured variable, and the stack frame of the place that uses it. */
export interface VariableUsage {
  variable: string;
  frame?: string;
}

/** The way to a value: from a captured variable if there is one, else from what has this role. */
export interface Path {
  role: Role;
  usage?: VariableUsage;
  steps: string;
}

/** Why a value cannot be copied. `what` completes "It is …". */
export interface UnsupportedValue {
  what: string;
  advice: string;
}

const copies = 'Workers share no memory with the snippet: each gets a copy of what it uses.';
const returnInstead =
  'Let the query build the result, with select, toArrayAsync, sumAsync or aggregateAsync. In C#, where threads do share it, this is a race.';

export function queryError(message: string, hint: string, frame?: string): Error {
  const error = invalidOperation(message, hint);
  error.stack = `${error.name}: ${message}${frame ? `\n    at ${frame}` : ''}`;
  return error;
}

export function assignmentError({ variable, frame }: VariableUsage): Error {
  return queryError(
    `A parallel query cannot assign to the captured variable "${variable}".`,
    `${copies} The snippet would never see the new value. ${returnInstead}`,
    frame,
  );
}

export function uninitialisedError({ variable, frame }: VariableUsage): Error {
  return queryError(
    `The captured variable "${variable}" has no value yet, so it cannot be sent to a worker.`,
    `${copies} The copy is made when the query starts: declare "${variable}" before that.`,
    frame,
  );
}

export function globalObjectError({ variable, frame }: VariableUsage): Error {
  return queryError(
    `A parallel query cannot use "${variable}", because each worker has a global object of its own.`,
    `${copies} Keep the value in a constant, and use that.`,
    frame,
  );
}

const subjects: Record<Role, string> = {
  'built-in': 'A built-in value',
  callback: 'A callback',
  seed: 'The seed',
  element: 'An element',
  result: 'A result',
};

export function notSerializableError(
  { role, usage, steps }: Path,
  { what, advice }: UnsupportedValue,
): Error {
  const subject = usage ? `The captured variable "${usage.variable}"` : subjects[role];
  const isWhole = steps === '' || (!usage && role === 'callback');
  const part = isWhole ? 'it' : `${usage?.variable ?? role}${steps}`;
  const direction = role === 'result' ? 'back from' : 'to';
  return queryError(
    `${subject} cannot be sent ${direction} a worker, because ${part} is ${what}.`,
    `Workers share no memory with the snippet, so values are sent as copies. ${advice}`,
    usage?.frame,
  );
}

export function mutationError({ role, usage, steps }: Path): Error {
  const where = steps === '' ? '' : `, at ${usage?.variable ?? role}${steps}`;
  if (usage) {
    return queryError(
      `A parallel query cannot change the captured variable "${usage.variable}"${where}.`,
      `${copies} The change would stay in that worker. ${returnInstead}`,
      usage.frame,
    );
  }
  return queryError(
    role === 'element'
      ? `A parallel query cannot change an element of its source${where}.`
      : 'A parallel query cannot change a property of its callback.',
    `${copies} The change would stay in that worker. Return a new value instead, as in select(x => ({ ...x, done: true })).`,
  );
}
