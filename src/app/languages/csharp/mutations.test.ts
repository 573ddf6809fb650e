import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from './compile.ts';
import { library } from './testing/library.ts';
import { mutate } from './testing/mutate.ts';

const sources = ['cases', 'language'].flatMap(name => {
  const folder = new URL(`./programs/${name}/`, import.meta.url);
  return readdirSync(folder)
    .filter(file => file.endsWith('.cs'))
    .map(file => readFileSync(new URL(file, folder), 'utf8'));
});

const AsyncFunction = (async () => {}).constructor;

test('a program with a slip gives errors with places, or valid JavaScript', () => {
  const property = fc.property(
    fc.constantFrom(...sources),
    fc.infiniteStream(fc.noBias(fc.nat())),
    (source, numbers) => {
      const compilation = compile(
        mutate(source, count => numbers.next().value % count),
        library,
      );
      if (compilation.ok)
        expect(() => AsyncFunction(`'use strict';${compilation.program.code}`)).not.toThrow();
      else expect(compilation.errors[0].position).toBeDefined();
    },
  );
  fc.assert(property, { seed: 17, numRuns: 400, endOnFailure: true });
});
