// `IQueryable<T>` over a database. It passes each operator on to the provider's own query.
import { InvalidOperationError } from '../../../../../../engine/index.ts';
import { translationError } from '../../../../../providers/sql/errors.ts';
import type { Provider } from '../../../../../providers/sql/provider.ts';
import type { Queryable } from '../../../../../providers/sql/queryable.ts';
import { sumAndCountPlan } from '../../../../../providers/sql/terminals.ts';
import { noComparer } from '../../../../../providers/sql/translate/operators/operator.ts';
import { type Sequence, sequences } from '../../../../../providers/sql/translate/term.ts';
import { withoutNullable } from '../../core/boxing.ts';
import { checkNotNull, invalidOperation } from '../../core/failures.ts';
import { iEnumerable } from '../../core/interfaces.ts';
import { nullableType } from '../../core/nullable.ts';
import { defineOwnType, type Instance, type RuntimeType } from '../../core/runtime-type.ts';
import { DotNetSequence, elementTypeOf } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { iOrderedQueryable, type ProvidedQuery } from '../../library/linq/queryable.ts';
import { Decimal } from '../../library/numbers/decimal.ts';
import {
  boolType,
  decimalType,
  doubleType,
  intType,
  longType,
} from '../../library/numbers/types.ts';
import { type CompiledLambda, translatable } from './lambdas.ts';
import { deferredOperators, type Parameter, shownName } from './operators.ts';
import { entities, fromPlain, toPlain, type Wrapper } from './values.ts';

/** A value with its type, which an `…Async` operator needs for its task. */
export type Result = [type: RuntimeType, value: Value];

const entityQueryable = defineOwnType({
  name: 'Microsoft.EntityFrameworkCore.Query.Internal.EntityQueryable`1',
  kind: 'class',
  interfaces: type => [iOrderedQueryable.of(type)],
});

const canBeNull = (type: RuntimeType): boolean =>
  !type.isValueType || type.spec.kind === 'nullable';

const isNoElements = (error: unknown): boolean =>
  error instanceof InvalidOperationError && error.message.startsWith('Sequence contains no');

const lambdaOf = (lambda: Value, name: string): unknown =>
  translatable(checkNotNull(lambda, name) as CompiledLambda);

export class DatabaseQuery extends DotNetSequence implements ProvidedQuery, Wrapper {
  readonly provider: Provider;
  readonly plain: Queryable;
  readonly element: RuntimeType;
  readonly isTracking: boolean;

  constructor(provider: Provider, plain: Queryable, element: RuntimeType, isTracking = true) {
    super();
    this.provider = provider;
    this.plain = plain;
    this.element = element;
    this.isTracking = isTracking;
  }

  override get runtimeType(): RuntimeType {
    return entityQueryable.of(this.element);
  }

  *[Symbol.iterator](): Iterator<Value> {
    for (const row of this.plain) yield this.#elementOf(row);
  }

  callOperator(key: string, types: RuntimeType[], args: Value[]): Value {
    if (!Object.hasOwn(deferredOperators, key)) return this.run(key, args)[1];
    const { parameters, elementType = () => this.element } = deferredOperators[key];
    const name = shownName(key);
    if (args.slice(parameters.length).some(comparer => comparer !== null))
      throw translationError(`${name}(…)`, noComparer);
    const plainArgs = parameters.map((kind, at) => this.#argument(kind, args[at], name));
    return this.derive(this.call(name, ...plainArgs), elementType(types));
  }

  /** Runs an operator that gives one value. */
  run(key: string, args: Value[]): Result {
    const name = shownName(key);
    const [first, second] = args;
    const lambdas = typeof first === 'function' ? [lambdaOf(first, 'predicate')] : [];
    const { element } = this;
    switch (name) {
      case 'Any':
      case 'All':
        return [boolType, this.call(name, ...lambdas)];
      case 'Count':
        return [intType, this.call(name, ...lambdas)];
      case 'LongCount':
        return [longType, fromPlain(longType, this.call(name, ...lambdas))];
      case 'Contains':
        if (second) throw translationError('Contains(…)', noComparer);
        return [boolType, this.call(name, toPlain(element, first))];
      case 'First':
      case 'Last':
      case 'Single':
        return [element, this.#elementOf(this.call(name, ...lambdas))];
      case 'FirstOrDefault':
      case 'LastOrDefault':
      case 'SingleOrDefault': {
        const fallback = args.length > lambdas.length ? args.at(-1) : element.defaultValue();
        const missing = {};
        const found = this.call(name, lambdas[0], missing);
        return [element, found === missing ? fallback : this.#elementOf(found)];
      }
      case 'ElementAt':
      case 'ElementAtOrDefault': {
        if (typeof first !== 'number')
          throw translationError(`${name}(…)`, 'SQL counts rows only with an int');
        const found = this.call(name, first);
        return [element, found === undefined ? element.defaultValue() : this.#elementOf(found)];
      }
      case 'MinBy':
      case 'MaxBy': {
        if (second) throw translationError(`${name}(…)`, noComparer);
        const found = this.call(name, ...lambdas);
        return [element, found === undefined ? this.#nothing(element) : this.#elementOf(found)];
      }
      case 'Sum':
      case 'Average':
      case 'Min':
      case 'Max':
        if (first && lambdas.length === 0) throw translationError(`${name}(…)`, noComparer);
        return this.#aggregate(name, first as CompiledLambda | undefined);
      default:
        throw translationError(`${name}(…)`, `SQL has no counterpart of ${name}`);
    }
  }

  /** Calls an operator of the provider's query, by its name in C#. */
  call(name: string, ...args: unknown[]): unknown {
    const method = Reflect.get(
      this.plain,
      name.charAt(0).toLowerCase() + name.slice(1),
    ) as () => unknown;
    return Reflect.apply(method, this.plain, args);
  }

  derive(plain: unknown, element: RuntimeType, isTracking = this.isTracking): DatabaseQuery {
    return new DatabaseQuery(this.provider, plain as Queryable, element, isTracking);
  }

  #elementOf(row: unknown): Value {
    entities.isTracking = this.isTracking;
    try {
      return fromPlain(this.element, row);
    } finally {
      entities.isTracking = true;
    }
  }

  #argument(kind: Parameter, value: Value, name: string): unknown {
    switch (kind) {
      case 'lambda':
        return lambdaOf(value, name === 'Where' ? 'predicate' : 'selector');
      case 'count':
        return value;
      case 'sequence':
        return toPlain(
          iEnumerable.of(elementTypeOf(checkNotNull(value, 'source2') as Instance)),
          value,
        );
      case 'default':
        return toPlain(this.element, value ?? this.element.defaultValue()) ?? undefined;
    }
  }

  #nothing(type: RuntimeType): Value {
    if (canBeNull(type)) return null;
    throw invalidOperation('Sequence contains no elements');
  }

  #aggregate(name: string, selector: CompiledLambda | undefined): Result {
    const type = selector ? selector.expressionTree().type : this.element;
    const kind = withoutNullable(type);
    if (kind.spec.keyword === 'float')
      throw translationError(`${name}(…)`, 'SQLite has no float, so use double');
    const args = selector ? [translatable(selector)] : [];
    if (name === 'Average' && kind === decimalType) {
      const values = selector ? (this.call('Select', ...args) as Queryable) : this.plain;
      const [[sum, count]] = this.provider.run(() =>
        sumAndCountPlan(sequences.get(values) as Sequence),
      );
      return [
        type,
        sum === null
          ? this.#nothing(type)
          : Decimal.fromDouble(sum).divide(Decimal.fromInteger(count)),
      ];
    }
    const mean = type === kind ? doubleType : nullableType.of(doubleType);
    const result = name === 'Average' ? mean : type;
    try {
      return [result, fromPlain(result, this.call(name, ...args))];
    } catch (error) {
      if (isNoElements(error) && canBeNull(type)) return [result, null];
      throw error;
    }
  }
}
