import { box } from '../../core/boxing.ts';
import { checkNotNull, invalidOperation, notNull, unsupported } from '../../core/failures.ts';
import { DotNetObject } from '../../core/objects.ts';
import { defineGenericType, type RuntimeType } from '../../core/runtime-type.ts';
import { caught } from '../../core/throwing.ts';
import { displayName } from '../../core/type-names.ts';
import type { Value } from '../../core/type-spec.ts';
import { createInstance } from '../../core/user-types.ts';
import { boolType } from '../numbers/types.ts';

type State =
  | { kind: 'waiting'; create: () => Value }
  | { kind: 'creating' }
  | { kind: 'created'; value: Value }
  | { kind: 'failed'; error: Error };

function createWithoutArguments(type: RuntimeType): Value {
  const constructors = type.spec.constructors?.(...type.typeArguments) ?? [];
  if (type.isValueType || constructors.some(({ parameters }) => parameters.length === 0)) {
    return createInstance(type);
  }
  throw unsupported(`a Lazy<${displayName(type)}> with no function to make its value`);
}

class Lazy extends DotNetObject {
  readonly #type: RuntimeType;
  #state: State = { kind: 'waiting', create: () => createWithoutArguments(this.#type) };

  constructor(type: RuntimeType) {
    super();
    this.#type = type;
  }

  override get runtimeType(): RuntimeType {
    return lazyType.of(this.#type);
  }

  initWithFactory(valueFactory: (() => Value) | null): this {
    this.#state = { kind: 'waiting', create: checkNotNull(valueFactory, 'valueFactory') };
    return this;
  }

  initWithValue(value: Value): this {
    this.#state = { kind: 'created', value };
    return this;
  }

  get IsValueCreated(): boolean {
    return this.#state.kind === 'created';
  }

  get Value(): Value {
    const state = this.#state;
    switch (state.kind) {
      case 'created':
        return state.value;
      case 'failed':
        throw state.error;
      case 'creating':
        throw invalidOperation(
          'ValueFactory attempted to access the Value property of this instance.',
        );
      case 'waiting':
        this.#state = { kind: 'creating' };
        try {
          this.initWithValue(state.create());
        } catch (error) {
          this.#state = { kind: 'failed', error: caught(error) };
        }
        return this.Value;
    }
  }

  override ToString(): string | null {
    if (!this.IsValueCreated) return 'Value is not created.';
    return notNull(box(this.#type, this.Value)).ToString();
  }
}

const lazyType = defineGenericType({
  name: 'System.Lazy`1',
  kind: 'class',
  class: Lazy,
  members: () => [{ name: 'IsValueCreated', key: 'IsValueCreated', type: boolType }],
});
