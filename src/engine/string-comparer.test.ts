import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ArgumentError, from, StringComparer } from './index.ts';

const { ordinal, ordinalIgnoreCase, invariantCulture, invariantCultureIgnoreCase } = StringComparer;

test.each([
  [ordinal, [null, 'B', '_', 'a', 'ä']],
  [ordinalIgnoreCase, [null, 'a', 'B', '_', 'ä']],
  [invariantCulture, [null, '_', 'a', 'A', 'ä', 'B']],
  [StringComparer.create('sv', false), ['a', 'z', 'ä']],
])('a comparer orders text (%#)', (comparer, expected) => {
  expect(from(expected.toReversed()).order(comparer).toArray()).toEqual(expected);
});

test.each([
  [ordinal, 'a', 'A', false],
  [ordinal, null, undefined, true],
  [ordinal, null, '', false],
  [ordinalIgnoreCase, 'Äpfel', 'äPFEL', true],
  [ordinalIgnoreCase, 'straße', 'STRASSE', false],
  [ordinalIgnoreCase, 'ı', 'I', false],
  [invariantCulture, 'é', 'e\u0301', true],
  [invariantCulture, 'a\u00adb', 'ab', true],
  [invariantCultureIgnoreCase, 'Éclair', 'éCLAIR', true],
  [invariantCultureIgnoreCase, 'éclair', 'eclair', false],
  [StringComparer.create('tr', true), 'ISPARTA', 'ısparta', true],
  [StringComparer.create('tr', true), 'İzmir', 'izmir', true],
  [StringComparer.create('tr', true), 'I', 'i', false],
])('a comparer tells which strings are equal (%#)', (comparer, a, b, expected) => {
  expect(comparer.equals(a, b)).toBe(expected);
  expect(from([a, b]).distinct(comparer).count()).toBe(expected ? 1 : 2);
});

test.each(['en', 'tr', 'de', 'da', 'el', 'ja', 'cs'])(
  'strings equal in %s have one hash',
  locale => {
    const comparer = StringComparer.create(locale, true);
    const unit = fc.constantFrom(...'aAåÅiIıİsSßẞσςΣあアｱ1１①ﬁfæÆøØ\u00ad\u0301\u030a');
    const texts = fc.array(fc.string({ unit, maxLength: 2 }), { minLength: 150, maxLength: 150 });
    fc.assert(
      fc.property(texts, list => {
        const sorted = list.toSorted(comparer.compare);
        for (const [a, b] of from(sorted).zip(sorted.slice(1))) {
          if (comparer.equals(a, b))
            expect([a, b, comparer.hashCode(a)]).toEqual([a, b, comparer.hashCode(b)]);
        }
      }),
      { seed: 3, numRuns: 30 },
    );
  },
);

test('a bad locale, or a value that is not text, is refused', () => {
  expect(() => StringComparer.create('not a locale')).toThrow(RangeError);
  expect(() => StringComparer.create()).toThrow(ArgumentError);
  expect(() => from([1, 2]).distinct(ordinal).toArray()).toThrow(ArgumentError);
});
