import { transform } from 'esbuild-wasm';
import { expect, test } from 'vitest';
import * as xml from '../../../../engine/xml/index.ts';
import { compile } from '../../../languages/typescript/compiler/compile.ts';
import { runSnippet } from '../../../testing/run-snippet.ts';
import { xmlGlobals } from '../../../languages/typescript/compiler/packs.ts';

test('the compiler knows every export', () => {
  expect(xmlGlobals.toSorted()).toEqual(Object.keys(xml).toSorted());
});

test.each([
  [`new XElement('a')`, true],
  [`import { XName as N } from 'linq-lab/xml'; N`, true],
  [`class XElement {} new XElement()`, false],
  [`movies.dump('XElement')`, false],
])('%s needs the pack: %s', async (code, isNeeded) => {
  expect((await compile(code, transform, {})).program.uses.packs.includes('xml')).toBe(isNeeded);
});

test('the import and the global are one class, and query syntax works on its axes', async () => {
  const { shown } = await runSnippet(
    `import { XElement as E } from 'linq-lab/xml';
     (E === XElement).dump('same');
     (from e in E.parse('<r><a>2</a><a>1</a></r>').elements() orderby e.value select e).dump('sorted');`,
    { packs: { xml: undefined } },
  );
  expect(shown).toEqual([
    ['same', true],
    ['sorted', ['<a>1</a>', '<a>2</a>']],
  ]);
});
