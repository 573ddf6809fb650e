import { definitionOf } from '../../core/registry.ts';
import type { Instance } from '../../core/runtime-type.ts';
import { reflectionName } from '../../core/type-names.ts';
import type { Value } from '../../core/type-spec.ts';
import {
  defineException,
  type Exception,
  exceptionClassOf,
  systemExceptionType,
} from './exception.ts';

/** The default messages, under each base. Names lack `System.` and `Exception`. */
const plainExceptions: Record<string, Record<string, string>> = {
  '': {
    Application: 'Error in the application.',
    'Diagnostics.Unreachable':
      'The program executed an instruction that was thought to be unreachable.',
  },
  System: {
    Arithmetic: 'Overflow or underflow in the arithmetic operation.',
    ArrayTypeMismatch: 'Attempted to access an element as a type incompatible with the array.',
    Format: 'One of the identified items was in an invalid format.',
    IndexOutOfRange: 'Index was outside the bounds of the array.',
    InvalidCast: 'Specified cast is not valid.',
    InvalidOperation: 'Operation is not valid due to the current state of the object.',
    NotImplemented: 'The method or operation is not implemented.',
    NotSupported: 'Specified method is not supported.',
    NullReference: 'Object reference not set to an instance of an object.',
    OutOfMemory: 'Insufficient memory to continue the execution of the program.',
    Rank: 'Attempted to operate on an array with the incorrect number of dimensions.',
    StackOverflow: 'Operation caused a stack overflow.',
    Timeout: 'The operation has timed out.',
    TypeInitialization: 'Type constructor threw an exception.',
    UnauthorizedAccess: 'Attempted to perform an unauthorized operation.',
    'Collections.Generic.KeyNotFound': 'The given key was not present in the dictionary.',
    'IO.IO': 'I/O error occurred.',
    'IO.InvalidData': 'Found invalid data while decoding.',
    'Threading.SemaphoreFull':
      'Adding the specified count to the semaphore would cause it to exceed its maximum count.',
  },
  Arithmetic: {
    DivideByZero: 'Attempted to divide by zero.',
    Overflow: 'Arithmetic operation resulted in an overflow.',
  },
  InvalidOperation: {
    'Runtime.CompilerServices.SwitchExpression':
      'Non-exhaustive switch expression failed to match its input.',
  },
  NotSupported: { PlatformNotSupported: 'Operation is not supported on this platform.' },
  'IO.IO': {
    'IO.DirectoryNotFound': 'Attempted to access a path that is not on the disk.',
    'IO.EndOfStream': 'Attempted to read past the end of the stream.',
  },
};

const fullName = (name: string): string => `System.${name}Exception`;

for (const [base, messages] of Object.entries(plainExceptions)) {
  for (const [name, message] of Object.entries(messages)) {
    defineException(fullName(name), definitionOf(fullName(base)).of(), message);
  }
}

const invalidOperationType = definitionOf('System.InvalidOperationException').of();

class ObjectDisposedException extends exceptionClassOf(invalidOperationType) {
  ObjectName = '';

  initWithName(objectName: string | null, message: string | null = null): this {
    this.ObjectName = objectName ?? '';
    return this.init(message);
  }

  override get Message(): string {
    return super.Message + (this.ObjectName && `\nObject name: '${this.ObjectName}'.`);
  }
}

defineException(
  'System.ObjectDisposedException',
  invalidOperationType,
  'Cannot access a disposed object.',
  {
    class: ObjectDisposedException,
    statics: {
      ThrowIf(condition: boolean, instance: Instance | null): void {
        if (!condition) return;
        const name = instance && reflectionName(instance.runtimeType);
        throw new ObjectDisposedException().initWithName(name);
      },
    },
  },
);

const ioExceptionType = definitionOf('System.IO.IOException').of();

class FileNotFoundException extends exceptionClassOf(ioExceptionType) {
  FileName: string | null = null;

  initWithName(message: string | null, fileName: string | null, inner?: Exception): this {
    this.FileName = fileName;
    return this.init(message, inner);
  }

  override ToString(): string {
    const { name, Message, FileName, InnerException, StackTrace } = this;
    const file = FileName && `File name: '${FileName}'`;
    const inner = InnerException && ` ---> ${InnerException.ToString()}`;
    return [`${name}: ${Message}`, file, inner, StackTrace].filter(Boolean).join('\n');
  }
}

defineException(
  'System.IO.FileNotFoundException',
  ioExceptionType,
  'Unable to find the specified file.',
  { class: FileNotFoundException },
);

export class OperationCanceledException extends exceptionClassOf(systemExceptionType) {
  #token: Value = null;

  get CancellationToken(): Value {
    return this.#token ?? definitionOf('System.Threading.CancellationToken').of().defaultValue();
  }

  set CancellationToken(token: Value) {
    this.#token = token;
  }

  /** The token comes last, after any of the usual arguments. */
  initWithToken(...parameters: Value[]): this {
    this.#token = parameters.pop();
    return this.init(...(parameters as [string?, Exception?]));
  }
}

const operationCanceledType = defineException(
  'System.OperationCanceledException',
  systemExceptionType,
  'The operation was canceled.',
  { class: OperationCanceledException },
);

export class TaskCanceledException extends OperationCanceledException {}

defineException(
  'System.Threading.Tasks.TaskCanceledException',
  operationCanceledType,
  'A task was canceled.',
  { class: TaskCanceledException },
);
