// Turns an expression tree into terms. Whatever does not depend on a row is computed at once.
import { withPosition } from '../../../program/error-position.ts';
import type {
  Argument,
  Expression,
  ExpressionOf,
  ExpressionTree,
  ObjectMember,
} from '../../../program/expression.ts';
import { closureOf, operationOf } from '../../closure.ts';
import { quoting, translationError, Untranslatable } from '../errors.ts';
import { arithmetic, negate } from './arithmetic.ts';
import { compare, equality } from './comparisons.ts';
import { concatenate, truthOf } from './convert.ts';
import { deferrable, termOfValue } from './deferred.ts';
import { conditional, logical, not, orElse } from './logic.ts';
import { callMethod, callOperation, memberOf } from './members.ts';
import { fieldsOf, isNothing } from './shapes.ts';
import {
  constant,
  isConstant,
  knownValue,
  knownValues,
  type Lambda,
  queryOf,
  scalar,
  type Term,
  tuple,
} from './term.ts';
import { type Bindings, declare, freeVariables, lookUp } from './variables.ts';

const maxCallDepth = 40;
let callDepth = 0;

/** With `isTest`, only the truth of the result matters. */
function evaluate(node: Expression, bindings: Bindings, isTest = false): Term {
  const translate = (): Term => evaluateNode(node, bindings, isTest);
  return node.text === undefined ? translate() : quoting(node.text, translate);
}

function evaluateNode(node: Expression, bindings: Bindings, isTest: boolean): Term {
  const value = (part: Expression): Term => evaluate(part, bindings);
  const later = (part: Expression) => (): Term => evaluate(part, bindings, isTest);
  switch (node.kind) {
    case 'constant':
      return constant(node.value);
    case 'variable':
      return lookUp(bindings, node.name);
    case 'captured':
      return termOfValue(bindings.readers[node.reader](), node.name);
    case 'computed': {
      const operands = knownValues(evaluateList(node.operands, bindings));
      if (!operands) throw new Untranslatable(node.reason);
      return constant(Reflect.apply(bindings.readers[node.reader], undefined, operands));
    }
    case 'deferrable':
      return deferrable(node, node.operands.map(value), bindings, evaluate);
    case 'lambda':
      return lambdaOf(node, bindings);
    case 'let':
      return evaluate(node.body, declare(bindings, [node.name], [value(node.value)]), isTest);
    case 'member': {
      const owner = value(node.object);
      if (node.isOptional && isNothing(owner)) return constant(undefined);
      return memberOf(owner, value(node.key), node.overloads);
    }
    case 'call':
      return callOperation(node.operation, node.args.map(value).map(asTranslatable));
    case 'dynamicCall':
      return evaluateDynamicCall(node, bindings, isTest);
    case 'invoke': {
      const callee = value(node.callee);
      if (node.isOptional && isNothing(callee)) return constant(undefined);
      return invoke(callee, undefined, evaluateList(node.args, bindings), isTest);
    }
    case 'arithmetic':
      return arithmetic(value(node.left), node.operator, value(node.right), node.type);
    case 'negate':
      return negate(value(node.operand), node.type);
    case 'comparison':
      return compare(value(node.left), node.operator, value(node.right), node.type);
    case 'equality':
      return equality(value(node.left), value(node.right), node.rule);
    case 'not':
      return not(evaluate(node.operand, bindings, true));
    case 'logical':
      if (node.operator === 'coalesce') return orElse(value(node.left), () => value(node.right));
      return logical(later(node.left)(), node.operator, later(node.right), isTest);
    case 'conditional': {
      const test = evaluate(node.test, bindings, true);
      return conditional(test, later(node.whenTrue), later(node.whenFalse), isTest);
    }
    case 'concatenate': {
      const parts = node.parts.map(value);
      return parts.every(isConstant)
        ? constant(parts.map(part => `${part.value}`).join(''))
        : scalar(concatenate(parts));
    }
    case 'object': {
      const fields = node.members.flatMap(member => evaluateFields(member, bindings));
      return { kind: 'record', form: 'object', fields: new Map(fields) };
    }
    case 'tuple':
      return tuple(evaluateList(node.items, bindings));
    case 'untranslatable':
      throw withPosition(translationError(node.text, node.reason), node.position);
  }
}

function evaluateFields(member: ObjectMember, bindings: Bindings): [string, Term][] {
  if (member.kind === 'spread') {
    const fields = fieldsOf(evaluate(member.object, bindings));
    return fields.filter(([name]) => !member.except?.includes(name));
  }
  const key = evaluate(member.key, bindings);
  if (!isConstant(key)) throw new Untranslatable('the name of a column cannot depend on a row');
  return [[String(key.value), evaluate(member.value, bindings)]];
}

function evaluateList(nodes: Argument[], bindings: Bindings): Term[] {
  return nodes.flatMap(node => {
    if (node.kind !== 'spread') return [evaluate(node, bindings)];
    const list = evaluate(node.list, bindings);
    if (list.kind === 'record') return [...list.fields.values()];
    if (!isConstant(list) || queryOf(list))
      throw new Untranslatable('only a list that is known already can be spread');
    return Array.from(list.value as Iterable<unknown>, item => constant(item));
  });
}

function evaluateDynamicCall(
  node: ExpressionOf<'dynamicCall'>,
  bindings: Bindings,
  isTest: boolean,
): Term {
  const target = evaluate(node.receiver, bindings);
  if (node.isOptional && isNothing(target)) return constant(undefined);
  const args = evaluateList(node.args, bindings);
  const name = evaluate(node.name, bindings);
  if (!isConstant(name))
    throw new Untranslatable('SQL cannot choose a method by a value of the row');

  const receiver = queryOf(target) ?? knownValue(target) ?? target;
  if (isConstant(receiver)) {
    const method = memberOf(receiver, name);
    if (node.isOptional && isNothing(method)) return constant(undefined);
    if (knownValues(args) || !isOpaqueFunction(method))
      return invoke(method, receiver.value, args, isTest);
  }
  return callMethod(receiver, String(name.value), args.map(asTranslatable), node.overloads);
}

const functionOf = (term: Term): ((...args: unknown[]) => unknown) | undefined =>
  isConstant(term) && typeof term.value === 'function' ? (term.value as () => unknown) : undefined;

/** Whether it is a function with neither an expression tree nor a known meaning. */
function isOpaqueFunction(term: Term): boolean {
  const fn = functionOf(term);
  return fn !== undefined && !operationOf(fn) && !closureOf(fn);
}

function invoke(callee: Term, receiver: unknown, args: Term[], isTest: boolean): Term {
  const fn = functionOf(callee);
  const operation = fn && operationOf(fn);
  // Each row needs a random number of its own.
  const known = fn && operation !== 'number.random' && knownValues(args);
  if (known) return constant(Reflect.apply(fn, receiver, known));
  if (operation) return callOperation(operation, args);

  const lambda = asTranslatable(callee);
  if (lambda.kind !== 'lambda')
    throw new Untranslatable('it calls something that is not a function');
  const padded = Array.from(
    { length: Math.max(args.length, lambda.arity) },
    (_, at) => args[at] ?? constant(undefined),
  );
  return isTest ? scalar(lambda.test(...padded)) : lambda.call(...padded);
}

function lambdaOf(node: ExpressionOf<'lambda'>, outer: Bindings): Lambda {
  const { parameters, body, text = '…' } = node;
  function run(args: Term[], isTest: boolean): Term {
    if (parameters.length > args.length)
      throw new Untranslatable('the rows of a table have no index');
    if (callDepth >= maxCallDepth)
      throw new Untranslatable('a function in a query cannot call itself');
    callDepth++;
    try {
      return evaluate(body, declare(outer, parameters, args), isTest);
    } finally {
      callDepth--;
    }
  }
  function runInMemory(...values: unknown[]): unknown {
    const args = parameters.map((_, at) => constant(values[at]));
    const result = knownValue(run(args, false));
    if (!result) throw new Untranslatable('a function that runs in memory cannot hold a subquery');
    return result.value;
  }
  return {
    kind: 'lambda',
    text,
    arity: parameters.length,
    call: (...args) => run(args, false),
    test: (...args) => truthOf(run(args, true)),
    asFunction: () =>
      freeVariables(node).every(name => knownValue(lookUp(outer, name)))
        ? Object.defineProperty(runInMemory, 'length', { value: parameters.length })
        : undefined,
  };
}

const evaluateTree = ({ root, readers }: ExpressionTree): Term =>
  evaluate(root, { variables: new Map(), readers });

/** Turns a function into a lambda that an operator can call on terms. Other terms stay as they are. */
export function asTranslatable(term: Term): Term {
  const fn = functionOf(term);
  if (!fn) return term;
  const closure = closureOf(fn);
  if (closure?.expression?.root.kind === 'lambda') return evaluateTree(closure.expression);

  // The error for any other function waits for a call, since an operator may never make one.
  const call = (...args: Term[]): Term => {
    const operation = operationOf(fn);
    if (operation) return callOperation(operation, args);
    if (closure?.expression) return evaluateTree(closure.expression);
    throw new Untranslatable(`the database cannot call ${fn.name || 'this function'}`);
  };
  return {
    kind: 'lambda',
    text: closure?.expression?.root.text ?? fn.name,
    arity: fn.length,
    call,
    test: (...args) => truthOf(call(...args)),
    asFunction: () => fn,
  };
}
