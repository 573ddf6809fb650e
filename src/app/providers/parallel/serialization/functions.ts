// A function is sent as its text and the values of the variables that it captures.
import { type CapturedVariable, closureOf } from '../../closure.ts';
import type { Codec } from './codec.ts';
import type { Environment } from './environment.ts';
import {
  assignmentError,
  globalObjectError,
  type VariableUsage,
  uninitialisedError,
} from './errors.ts';
import { pickUsedMembers } from './used-members.ts';

type Variable = [name: string, value: unknown];

/** The contents are these, and then the name and the value of each variable. */
type Header = [index: number, text: string, name: string];
const headerLength = 3;

const textOf = (fn: object): string => Function.prototype.toString.call(fn);

/** Where a function first names a variable. */
export function findUsage(fn: object, variable: string, environment: Environment): VariableUsage {
  // The compile step names it too, in the `() => variable` that it writes for an inner function.
  const name = variable.replaceAll('$', '\\$');
  const pattern = new RegExp(`(?<![\\w$]|[^.]\\.|(?:\\[|, )\\(\\) => )${name}(?![\\w$])`);
  const offset = Math.max(0, textOf(fn).search(pattern));
  const closure = closureOf(fn);
  return { variable, frame: closure && environment.frameAt(closure.index, offset) };
}

function readVariable(
  fn: object,
  variable: CapturedVariable,
  environment: Environment,
): Variable | [] {
  const { name, isGlobal, isAssigned } = variable;
  if (isAssigned) throw assignmentError(findUsage(fn, name, environment));
  if (isGlobal && !(name in globalThis)) return [];
  if (isGlobal && environment.isBuiltIn(name) && variable.read() !== globalThis) return [];
  let value;
  try {
    value = variable.read();
  } catch {
    throw uninitialisedError(findUsage(fn, name, environment));
  }
  if (value === globalThis) throw globalObjectError(findUsage(fn, name, environment));
  const isNamespace = isGlobal && environment.isNamespace(name);
  return [name, isNamespace ? pickUsedMembers(value, name, closureOf(fn)?.text ?? '') : value];
}

function variablesIn(contents: unknown[]): Variable[] {
  const variables: Variable[] = [];
  for (let at = headerLength; at < contents.length; at += 2) {
    variables.push([contents[at] as string, contents[at + 1]]);
  }
  return variables;
}

type Assign = (contents: unknown[]) => void;

const assigners = new WeakMap<object, Assign>();

/**
 * A variable whose value exists by now becomes a constant, which the optimiser folds into the code
 * as it does in the snippet. The rest, such as a function that calls this one back, are set later.
 */
function rebuild(contents: unknown[], environment: Environment): object {
  const [index, text, name] = contents as Header;
  let [declarations, assignments] = ['', ''];
  let receiver: unknown;
  variablesIn(contents).forEach(([variable, value], at) => {
    const binding = `${variable} = arguments[0][${headerLength + 2 * at + 1}];`;
    if (variable === 'this') receiver = value;
    else if (value !== undefined) declarations += `const ${binding}`;
    else [declarations, assignments] = [`${declarations}let ${variable};`, assignments + binding];
  });

  const before = `(function () { 'use strict'; ${declarations} return [function () { ${assignments} }, (`;
  const factory = environment.evaluate(index, before, text, ')]; })');
  const [assign, fn] = (factory as (contents: unknown[]) => [Assign, object]).call(
    receiver,
    contents,
  );
  assigners.set(fn, assign);
  return Object.defineProperty(fn, 'name', { value: name });
}

export const functionCodec: Codec = {
  contents(fn, environment) {
    const closure = closureOf(fn);
    // A rebuilt function has no closure, and only its properties can change.
    if (!closure) return [];
    const header: Header = [closure.index, textOf(fn), (fn as () => unknown).name];
    return [...header, ...closure.variables.flatMap(each => readVariable(fn, each, environment))];
  },
  create: (contents, environment) => rebuild(contents(), environment),
  fill: (fn, contents) => assigners.get(fn)?.(contents),
  step: (contents, slot) => String(contents[slot - 1]),
};
