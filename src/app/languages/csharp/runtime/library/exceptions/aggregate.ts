import { badArgument, checkNotNull } from '../../core/failures.ts';
import { definitionOf } from '../../core/registry.ts';
import type { Sequence } from '../../core/sequences.ts';
import { arrayOf } from '../../core/arrays.ts';
import type { Value } from '../../core/type-spec.ts';
import { defineException, Exception, exceptionType } from './exception.ts';

export class AggregateException extends Exception {
  exceptions: readonly Exception[] = [];

  override init(message: string | null = null, innerException: Exception | null = null): this {
    return this.initWithAll(message, innerException ? [innerException] : []);
  }

  initFrom(innerExceptions: Sequence<Exception> | null): this {
    return this.initWithAll(null, innerExceptions);
  }

  initWithAll(message: string | null, innerExceptions: Sequence<Exception> | null): this {
    this.exceptions = [...checkNotNull(innerExceptions, 'innerExceptions')];
    if (!this.exceptions.every(Boolean))
      throw badArgument('An element of innerExceptions was null.');
    return super.init(message, this.exceptions[0]);
  }

  get InnerExceptions(): Value {
    const type = definitionOf('System.Collections.ObjectModel.ReadOnlyCollection`1');
    const collection = type.of(exceptionType).allocate() as { init(list: Value): Value };
    return collection.init(arrayOf(exceptionType, [...this.exceptions]));
  }

  override get Message(): string {
    return super.Message + this.exceptions.map(each => ` (${each.Message})`).join('');
  }

  override GetBaseException(): Exception {
    if (this.exceptions.length !== 1) return this;
    const [only] = this.exceptions;
    return only instanceof AggregateException ? only.GetBaseException() : only;
  }

  /** Breadth first, as in .NET. */
  Flatten(): AggregateException {
    const aggregates: AggregateException[] = [this];
    const leaves: Exception[] = [];
    for (const { exceptions } of aggregates) {
      for (const each of exceptions) {
        if (each instanceof AggregateException) aggregates.push(each);
        else leaves.push(each);
      }
    }
    return new AggregateException().initWithAll(this.givenMessage, leaves);
  }

  Handle(predicate: ((exception: Exception) => boolean) | null): void {
    const isHandled = checkNotNull(predicate, 'predicate');
    const unhandled = this.exceptions.filter(each => !isHandled(each));
    if (unhandled.length > 0) throw new AggregateException().initWithAll(this.Message, unhandled);
  }

  override ToString(): string {
    const others = this.exceptions.map((each, index) =>
      each === this.InnerException
        ? ''
        : `\n ---> (Inner Exception #${index}) ${each.ToString()}<---\n`,
    );
    return super.ToString() + others.join('');
  }
}

defineException('System.AggregateException', exceptionType, 'One or more errors occurred.', {
  class: AggregateException,
});
