/** The sequence is not in a state that allows the operation: .NET's `InvalidOperationException`. */
export class InvalidOperationError extends Error {
  override name = 'InvalidOperationError';
  /** What to do instead. */
  declare hint?: string;
}

/** An argument is not valid: .NET's `ArgumentException`. */
export class ArgumentError extends Error {
  override name = 'ArgumentError';
  /** What to do instead. */
  declare hint?: string;
  /** The name of the parameter at fault, if it is one parameter. */
  declare readonly paramName: string | undefined;

  constructor(message = '', paramName?: string) {
    super(paramName === undefined ? message : `${message} (Parameter '${paramName}')`);
    this.paramName = paramName;
  }
}

/** A required argument is null or undefined: .NET's `ArgumentNullException`. */
export class ArgumentNullError extends ArgumentError {
  override name = 'ArgumentNullError';

  constructor(paramName?: string, message = 'Value cannot be null.') {
    super(message, paramName);
  }
}

/** An argument is outside its range: .NET's `ArgumentOutOfRangeException`. */
export class ArgumentOutOfRangeError extends ArgumentError {
  override name = 'ArgumentOutOfRangeError';

  constructor(
    paramName?: string,
    message = 'Specified argument was out of the range of valid values.',
  ) {
    super(message, paramName);
  }
}

/** An element is not of the type that `cast` was given: .NET's `InvalidCastException`. */
export class InvalidCastError extends Error {
  override name = 'InvalidCastError';
  /** What to do instead. */
  declare hint?: string;
}
