// EF Core's operators. SQLite answers at once, so each task is complete when it is returned.
import { arrayOf } from '../../core/arrays.ts';
import { checkNotNull, invalidOperation } from '../../core/failures.ts';
import { defineType, type Instance, RuntimeType } from '../../core/runtime-type.ts';
import { elementTypeOf } from '../../core/sequences.ts';
import { caught } from '../../core/throwing.ts';
import { reflectionName } from '../../core/type-names.ts';
import type { Value } from '../../core/type-spec.ts';
import { listOf } from '../../library/collections/list.ts';
import { OperationCanceledException } from '../../library/exceptions/common.ts';
import { conversion } from '../../library/linq/conversion.ts';
import { yielded } from '../../library/tasks/async-methods.ts';
import { asyncIteratorMethod } from '../../library/tasks/async-sequences.ts';
import type { CancellationToken } from '../../library/tasks/cancellation.ts';
import { Task } from '../../library/tasks/task.ts';
import { DatabaseQuery, type Result } from './query.ts';

export function completedTask(token: CancellationToken | undefined, run: () => Result): Task {
  try {
    token?.ThrowIfCancellationRequested();
    const [type, value] = run();
    const task = new Task(type);
    task.succeed(value);
    return task;
  } catch (thrown) {
    const [task, error] = [new Task(), caught(thrown)];
    if (error instanceof OperationCanceledException) task.cancel(error);
    else task.fail([error]);
    return task;
  }
}

function inDatabase(source: Value): DatabaseQuery {
  if (source instanceof DatabaseQuery) return source;
  const element = reflectionName(elementTypeOf(checkNotNull(source, 'source') as Instance));
  throw invalidOperation(
    `The source 'IQueryable' doesn't implement 'IAsyncEnumerable<${element}>'. Only sources that implement 'IAsyncEnumerable' can be used for Entity Framework asynchronous operations.`,
  );
}

type Run = (query: DatabaseQuery, args: Value[], types: RuntimeType[]) => Result;

type AsyncOperator = (...all: Value[]) => Task;

const isType = (value: unknown): value is RuntimeType => value instanceof RuntimeType;

const asynchronous =
  (run: Run): AsyncOperator =>
  (...all) => {
    const [source, ...args] = all.filter(each => !isType(each));
    const query = inDatabase(source);
    return completedTask(args.pop() as CancellationToken, () =>
      run(query, args, all.filter(isType)),
    );
  };

const collecting = (collect: (...args: Parameters<Run>) => Value): AsyncOperator =>
  asynchronous((...args) => {
    const collection = collect(...args) as Instance;
    return [collection.runtimeType, collection];
  });

const inMemory = (operator: (...args: never[]) => Value): AsyncOperator =>
  collecting((query, args, types) =>
    Reflect.apply(operator, undefined, [...types, query, ...args]),
  );

// prettier-ignore
const immediateOperators = [
  'First', 'FirstOrDefault', 'Last', 'LastOrDefault', 'Single', 'SingleOrDefault', 'Any', 'All',
  'Contains', 'Count', 'LongCount', 'Min', 'MinOf', 'Max', 'MaxOf', 'Sum', 'Average',
];

defineType({
  name: 'Microsoft.EntityFrameworkCore.EntityFrameworkQueryableExtensions',
  kind: 'class',
  statics: {
    ...Object.fromEntries(
      immediateOperators.map(key => [
        `${key}Async`,
        asynchronous((query, args) => query.run(key, args)),
      ]),
    ),
    ToListAsync: collecting(query => listOf(query.element, [...query])),
    ToArrayAsync: collecting(query => arrayOf(query.element, [...query])),
    ToDictionaryAsync: inMemory(conversion.ToDictionary),
    ToDictionaryOfAsync: inMemory(conversion.ToDictionaryOfParts),
    AsAsyncEnumerable(element: RuntimeType, source: Value): Value {
      const query = inDatabase(source);
      return asyncIteratorMethod(element, function* () {
        for (const row of query) yield yielded(row);
      });
    },
    AsNoTracking: (element: RuntimeType, source: Value): Value =>
      source instanceof DatabaseQuery ? source.derive(source.plain, element, false) : source,
    ToQueryString: (source: Value): string =>
      source instanceof DatabaseQuery
        ? source.plain.toSql()
        : "The given 'IQueryable' does not support generation of query strings.",
  },
});
