// Stage two: an expression tree becomes terms. Whatever needs no row is worked out on the spot.
import { closureOf } from '../../closure.ts';
import { parseLambda } from '../expression/parse.ts';
import type { Expression, ExpressionOf } from '../expression/tree.ts';
import { blaming, Refusal } from '../failures.ts';
import * as sql from '../query/build.ts';
import { binary, orElse, unary } from './arithmetic.ts';
import { concatenate, truthOf } from './convert.ts';
import { conditional, logical } from './logic.ts';
import { callOn, propertyOf } from './members/index.ts';
import { functions } from './members/numbers.ts';
import { isNothing } from './shapes.ts';
import {
  constant,
  type Constant,
  isConstant,
  knownValue,
  type Lambda,
  queryOf,
  scalar,
  type Term,
  tuple,
} from './term.ts';
import { capturedBy, declare, entriesOf, type Variables } from './variables.ts';

type AnyFunction = (...args: unknown[]) => unknown;

const deepestCall = 40;
let depth = 0;

/** With `isTest`, only the truth of the result matters. */
function evaluate(node: Expression, variables: Variables, isTest = false): Term {
  return blaming(node.text, () => evaluateNode(node, variables, isTest));
}

function evaluateNode(node: Expression, variables: Variables, isTest: boolean): Term {
  const value = (part: Expression): Term => evaluate(part, variables);
  const later = (part: Expression) => (): Term => evaluate(part, variables, isTest);
  switch (node.kind) {
    case 'constant':
      return constant(node.value);
    case 'variable':
      return variables(node.name);
    case 'member': {
      const owner = value(node.object);
      return node.isOptional && isNothing(owner)
        ? constant(undefined)
        : propertyOf(owner, value(node.key));
    }
    case 'call':
      return evaluateCall(node, variables, isTest);
    case 'new': {
      const [type, ...args] =
        knownValues([value(node.callee), ...evaluateList(node.args, variables)]) ?? [];
      if (type === undefined) throw new Refusal('the database cannot call a constructor');
      return constant(Reflect.construct(type as AnyFunction, args));
    }
    case 'unary': {
      if (node.operator !== '!') return unary(node.operator, value(node.operand));
      const operand = evaluate(node.operand, variables, true);
      return isConstant(operand) ? constant(!operand.value) : scalar(sql.not(truthOf(operand)));
    }
    case 'binary':
      return binary(value(node.left), node.operator, value(node.right));
    case 'logical':
      if (node.operator === '??') {
        const left = value(node.left);
        return isNothing(left) ? value(node.right) : orElse(left, () => value(node.right));
      }
      return logical(later(node.left)(), node.operator, later(node.right), isTest);
    case 'conditional':
      return conditional(
        evaluate(node.test, variables, true),
        later(node.then),
        later(node.otherwise),
        isTest,
      );
    case 'template': {
      const parts = node.parts.map(value);
      return parts.every(isConstant)
        ? constant(parts.map(part => `${part.value}`).join(''))
        : scalar(concatenate(parts));
    }
    case 'object': {
      const entries = node.entries.flatMap(({ key, value: part }): [string, Term][] => {
        if (!key) return entriesOf(value(part));
        const name = value(key);
        if (!isConstant(name)) throw new Refusal('the name of a column cannot depend on a row');
        return [[String(name.value), value(part)]];
      });
      return { kind: 'record', form: 'object', fields: new Map(entries) };
    }
    case 'array':
      return tuple(evaluateList(node.items, variables));
    case 'lambda':
      return lambdaOf(node, variables);
    case 'let':
      return evaluate(node.body, declare(variables, node.pattern, value(node.value)), isTest);
    case 'spread':
      throw new Refusal('only a list that is known already can be spread');
    case 'unsupported':
      throw new Refusal(node.reason);
  }
}

function evaluateList(nodes: Expression[], variables: Variables): Term[] {
  return nodes.flatMap(node => {
    const list = node.kind === 'spread' ? evaluate(node.operand, variables) : undefined;
    if (list?.kind === 'record') return [...list.fields.values()];
    if (list?.kind !== 'constant' || queryOf(list)) return [evaluate(node, variables)];
    return Array.from(list.value as Iterable<unknown>, item => constant(item));
  });
}

function knownValues(terms: Term[]): unknown[] | undefined {
  const known = terms.map(knownValue);
  return known.every((term): term is Constant => term !== undefined)
    ? known.map(term => term.value)
    : undefined;
}

function evaluateCall(
  { callee, args: nodes, isOptional }: ExpressionOf<'call'>,
  variables: Variables,
  isTest: boolean,
): Term {
  const isMethod = callee.kind === 'member';
  const target = evaluate(isMethod ? callee.object : callee, variables);
  if (isOptional && isNothing(target)) return constant(undefined);
  const args = evaluateList(nodes, variables);
  if (!isMethod) return callFunction(target, undefined, args, isTest);

  const key = evaluate(callee.key, variables);
  if (!isConstant(key)) throw new Refusal('SQL cannot choose a method by a value of the row');
  const receiver = queryOf(target) ?? knownValue(target) ?? target;
  if (isConstant(receiver)) {
    const method = propertyOf(receiver, key) as Constant;
    if (isOptional && method.value == null) return constant(undefined);
    const isFunction = typeof method.value === 'function';
    if (!isFunction || knownValues(args) || canSeeInto(method.value as object)) {
      return callFunction(method, receiver.value, args, isTest);
    }
  }
  return callOn(receiver, String(key.value), args.map(argumentOf));
}

const canSeeInto = (fn: object): boolean => functions.has(fn) || closureOf(fn) !== undefined;

function callFunction(callee: Term, receiver: unknown, args: Term[], isTest: boolean): Term {
  if (isConstant(callee) && typeof callee.value === 'function') {
    const known = callee.value !== Math.random && knownValues(args);
    if (known) return constant(Reflect.apply(callee.value, receiver, known));
    const translation = functions.get(callee.value);
    if (translation) return scalar(translation(...args));
  }
  const fn = argumentOf(callee);
  if (fn.kind !== 'lambda') throw new Refusal('it calls something that is not a function');
  const padded = Array.from(
    { length: Math.max(args.length, fn.arity) },
    (_, at) => args[at] ?? constant(undefined),
  );
  return isTest ? scalar(fn.test(...padded)) : fn.call(...padded);
}

function lambdaOf(node: ExpressionOf<'lambda'>, outer: Variables): Lambda {
  const { parameters, body, text } = node;
  function run(args: Term[], isTest: boolean): Term {
    if (parameters.length > args.length) throw new Refusal('the rows of a table have no index');
    if (depth >= deepestCall) throw new Refusal('a function in a query cannot call itself');
    depth++;
    try {
      const variables = parameters.reduce(
        (all, pattern, at) => declare(all, pattern, args[at]),
        outer,
      );
      return evaluate(body, variables, isTest);
    } finally {
      depth--;
    }
  }
  function runHere(...values: unknown[]): unknown {
    const result = knownValue(
      run(
        parameters.map((_, at) => constant(values[at])),
        false,
      ),
    );
    if (!result) throw new Refusal('a function that runs in memory cannot hold a subquery');
    return result.value;
  }
  return {
    kind: 'lambda',
    text,
    arity: parameters.length,
    call: (...args) => run(args, false),
    test: (...args) => truthOf(run(args, true)),
    asFunction: () =>
      node.names.every(name => knownValue(outer(name)))
        ? Object.defineProperty(runHere, 'length', { value: parameters.length })
        : undefined,
  };
}

/** Opens up a function of the snippet, so that an operator can call it on terms. */
export function argumentOf(term: Term): Term {
  if (!isConstant(term) || typeof term.value !== 'function') return term;
  const fn = term.value as AnyFunction;
  const closure = closureOf(fn);
  const tree = closure && parseLambda(closure.text);
  if (closure && tree?.kind === 'lambda') return lambdaOf(tree, capturedBy(closure));

  const call = (...args: Term[]): Term => {
    const translation = functions.get(fn);
    if (translation) return scalar(translation(...args));
    throw new Refusal(
      tree?.kind === 'unsupported'
        ? tree.reason
        : `the database cannot call ${fn.name || 'this function'}`,
    );
  };
  const test: Lambda['test'] = (...args) => truthOf(call(...args));
  return {
    kind: 'lambda',
    text: closure?.text ?? fn.name,
    arity: fn.length,
    call,
    test,
    asFunction: () => fn,
  };
}
