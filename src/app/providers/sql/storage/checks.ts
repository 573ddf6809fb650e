// SQL functions that stop a statement, where SQLite would go on with a number that C# never gives.

/** Each is the whole message of the `SqliteError`. */
export const checkFailures = {
  int32: 'a result does not fit in 32 bits',
  int53: 'a result has more than 53 bits',
  divisor: 'division by zero',
  real_divisor: 'a floating-point division by zero has no result',
};

type Check = (value: number | null) => number | null;

function check(failure: string, holds: (value: number) => boolean): Check {
  return value => {
    if (value === null || holds(value)) return value;
    // The driver passes on only what is thrown as text.
    throw failure;
  };
}

export const checks: Record<keyof typeof checkFailures, Check> = {
  int32: check(checkFailures.int32, value => value === (value | 0)),
  int53: check(checkFailures.int53, Number.isSafeInteger),
  divisor: check(checkFailures.divisor, value => value !== 0),
  real_divisor: check(checkFailures.real_divisor, value => value !== 0),
};
