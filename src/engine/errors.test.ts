import { expect, test } from 'vitest';
import * as engine from './index.ts';

test.each([
  ['InvalidOperationError', false],
  ['InvalidCastError', false],
  ['ArgumentError', true],
  ['ArgumentNullError', true],
  ['ArgumentOutOfRangeError', true],
])("%s has its name and .NET's inheritance", (name, isArgumentError) => {
  const error = new engine[name]();
  expect(error).toBeInstanceOf(Error);
  expect([error.name, error instanceof engine.ArgumentError]).toEqual([name, isArgumentError]);
});
