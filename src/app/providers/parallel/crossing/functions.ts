// A function crosses as its text and the values of the variables that it captures.
import { type CapturedVariable, closureOf } from '../../closure.ts';
import type { Kind } from './kind.ts';
import type { Realm } from './realm.ts';
import { assignment, globalObject, type Mention, uninitialised } from './refusals.ts';

type Variable = [name: string, value: unknown];

/** The contents are these, and then the name and the value of each variable. */
type Head = [index: number, text: string, name: string];
const headLength = 3;

const textOf = (fn: object): string => Function.prototype.toString.call(fn);

/** Where a function first names a variable. */
export function mentionOf(fn: object, variable: string, realm: Realm): Mention {
  // The compile step names it too, in the `() => variable` that it writes for an inner function.
  const name = variable.replaceAll('$', '\\$');
  const pattern = new RegExp(`(?<![\\w$]|[^.]\\.|(?:\\[|, )\\(\\) => )${name}(?![\\w$])`);
  const offset = Math.max(0, textOf(fn).search(pattern));
  const closure = closureOf(fn);
  return { variable, frame: closure && realm.frameAt(closure.index, offset) };
}

function readVariable(fn: object, variable: CapturedVariable, realm: Realm): Variable | [] {
  const { name, isGlobal, isAssigned } = variable;
  if (isAssigned) throw assignment(mentionOf(fn, name, realm));
  if (isGlobal && !(name in globalThis)) return [];
  if (isGlobal && realm.isBuiltIn(name) && variable.read() !== globalThis) return [];
  let value;
  try {
    value = variable.read();
  } catch {
    throw uninitialised(mentionOf(fn, name, realm));
  }
  if (value === globalThis) throw globalObject(mentionOf(fn, name, realm));
  return [name, value];
}

function variablesIn(contents: unknown[]): Variable[] {
  const variables: Variable[] = [];
  for (let at = headLength; at < contents.length; at += 2) {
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
function rebuild(contents: unknown[], realm: Realm): object {
  const [index, text, name] = contents as Head;
  let [declarations, assignments] = ['', ''];
  let receiver: unknown;
  variablesIn(contents).forEach(([variable, value], at) => {
    const binding = `${variable} = arguments[0][${headLength + 2 * at + 1}];`;
    if (variable === 'this') receiver = value;
    else if (value !== undefined) declarations += `const ${binding}`;
    else [declarations, assignments] = [`${declarations}let ${variable};`, assignments + binding];
  });

  const before = `(function () { 'use strict'; ${declarations} return [function () { ${assignments} }, (`;
  const factory = realm.evaluate(index, before, text, ')]; })');
  const [assign, fn] = (factory as (contents: unknown[]) => [Assign, object]).call(
    receiver,
    contents,
  );
  assigners.set(fn, assign);
  return Object.defineProperty(fn, 'name', { value: name });
}

export const functionKind: Kind = {
  contents(fn, realm) {
    const closure = closureOf(fn);
    // A copy has none, and nothing in it can change but its properties.
    if (!closure) return [];
    const head: Head = [closure.index, textOf(fn), (fn as () => unknown).name];
    return [...head, ...closure.variables.flatMap(each => readVariable(fn, each, realm))];
  },
  create: (contents, realm) => rebuild(contents(), realm),
  fill: (fn, contents) => assigners.get(fn)?.(contents),
  step: (contents, slot) => String(contents[slot - 1]),
};
