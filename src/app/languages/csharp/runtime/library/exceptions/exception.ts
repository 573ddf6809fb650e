import { host } from '../../core/host.ts';
import { addObjectMembers } from '../../core/objects.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { wasThrown } from '../../core/throwing.ts';
import { reflectionName } from '../../core/type-names.ts';
import type { TypeSpec } from '../../core/type-spec.ts';
import { stringType } from '../text/string.ts';

class ErrorObject extends Error {
  declare readonly runtimeType: RuntimeType;
}

addObjectMembers(ErrorObject.prototype);

/** It is one of JavaScript's errors too, so that its stack leads to the user's line. */
export class Exception extends ErrorObject {
  InnerException: Exception | null = null;
  HelpLink: string | null = null;
  protected givenMessage: string | null = null;
  declare protected readonly defaultMessage: string | undefined;

  init(message: string | null = null, innerException: Exception | null = null): this {
    this.givenMessage = message;
    this.InnerException = innerException;
    return this;
  }

  override get name(): string {
    return reflectionName(this.runtimeType);
  }

  override get message(): string {
    // A browser may ask while it records the stack, before the fields exist.
    return this.givenMessage === undefined ? '' : (this.Message ?? '');
  }

  get Message(): string {
    return (
      this.givenMessage ?? this.defaultMessage ?? `Exception of type '${this.name}' was thrown.`
    );
  }

  get StackTrace(): string | null {
    if (!wasThrown(this)) return null;
    host().note('.NET would also list the methods that the exception passed through.');
    return '';
  }

  GetBaseException(): Exception {
    let innermost = this.InnerException;
    while (innermost?.InnerException) innermost = innermost.InnerException;
    return innermost ?? this;
  }

  ToString(): string {
    const { name, Message, InnerException, StackTrace } = this;
    const heading = Message ? `${name}: ${Message}` : name;
    const inner = InnerException
      ? `\n ---> ${InnerException.ToString()}\n   --- End of inner exception stack trace ---`
      : '';
    return heading + inner + (StackTrace ? `\n${StackTrace}` : '');
  }
}

const constructors: TypeSpec['constructors'] = () => [{ key: 'init', parameters: [] }];

export const exceptionType: RuntimeType = defineType({
  name: 'System.Exception',
  kind: 'class',
  class: Exception,
  constructors,
  members: () => [
    { name: 'Message', key: 'Message', type: stringType },
    { name: 'InnerException', key: 'InnerException', type: exceptionType },
  ],
});

export const exceptionClassOf = (type: RuntimeType): typeof Exception =>
  type.spec.class as typeof Exception;

/** `spec` is for an exception with members of its own. Its class must derive from that of `base`. */
export function defineException(
  name: string,
  base: RuntimeType,
  defaultMessage: string,
  spec: Pick<TypeSpec, 'class' | 'statics' | 'members'> = {},
): RuntimeType {
  const Class = spec.class ?? class extends exceptionClassOf(base) {};
  Object.defineProperty(Class.prototype, 'defaultMessage', { value: defaultMessage });
  return defineType({ ...spec, name, kind: 'class', class: Class, base: () => base, constructors });
}

export const systemExceptionType = defineException(
  'System.SystemException',
  exceptionType,
  'System error.',
);
