// Each case holds C#, the same in TypeScript, and what the C# gave with Mono's System.Xml.Linq.
import { expect, test } from 'vitest';
import { Enumerable } from '../index.ts';
import cases from './fixtures/dotnet.json';
import * as xml from './index.ts';

const scope = { ...xml, Enumerable, join: (separator, items) => [...items].join(separator) };

function outcomeOf(code) {
  try {
    return { gives: String(new Function(...Object.keys(scope), code)(...Object.values(scope))) };
  } catch (error) {
    return { throws: error.name.replace(/Error$/, 'Exception') };
  }
}

test.each(cases)('as in .NET: $name', ({ typescript, gives, throws }) => {
  expect(outcomeOf(typescript)).toEqual({ gives, throws });
});
