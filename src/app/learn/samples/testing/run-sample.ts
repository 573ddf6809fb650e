import { transform } from 'esbuild-wasm';
import { isScalar, unpack, type ValueNode } from '../../../../dump/snapshot/nodes.ts';
import type { Sample } from '../../../content/sample.ts';
import { readSampleFile } from '../../../files/bundled/sample-file.ts';
import { runInSandbox } from '../../../languages/csharp/testing/run-in-sandbox.ts';
import { compile } from '../../../languages/typescript/compiler/compile.ts';
import type { Output } from '../../../sandbox/messages.ts';
import { sqlData } from '../../../sandbox/packs/sql/testing/sql-pack.ts';
import { runSnippet } from '../../../testing/run-snippet.ts';
import { toPlain } from '../../../testing/to-plain.ts';
import { isTiming, type Shown } from './recordings.ts';

async function runTypeScript(code: string): ReturnType<typeof runSnippet> {
  const compilation = await compile(code, transform, {});
  const names = compilation.ok ? compilation.program.uses.packs : [];
  const files = { used: [await readSampleFile()], names: [] };
  const data: Record<string, unknown> = { files, sql: sqlData };
  const packs = Object.fromEntries(names.map(name => [name, data[name]]));
  return runSnippet(code, { packs });
}

/** A value in a form that both languages share with scripts/csharp/sample-prelude.cs. */
function toComparable(node: ValueNode): unknown {
  if (isScalar(node)) return node;
  switch (node.kind) {
    case 'undefined':
      return null;
    case 'formatted':
      return node.form === 'number' ? Number(node.value) : node.value;
    case 'date':
      // The samples make only days, in local time. Swedish writes them as ISO does.
      return new Date(node.time ?? NaN).toLocaleDateString('sv');
    case 'chart':
      // The bundled dates are instants in TypeScript and have no zone in C#, so only their order is shared.
      return {
        chart: node.type,
        points: node.points.map(({ x, y, series }) => [
          node.scale === 'date' ? null : x,
          y,
          series,
        ]),
      };
    case 'error':
      return { error: `${node.name}: ${node.message}` };
    case 'object': {
      const values = node.values.map(toComparable);
      if (node.isTuple) return values;
      return Object.fromEntries(node.keys.map((key, index) => [key, values[index]]));
    }
    case 'collection': {
      const items = node.items.map(item => toComparable(unpack(item, node)));
      if (node.end) items.push({ end: node.end.kind });
      return node.key === undefined ? items : { key: toComparable(node.key), items };
    }
    default:
      return toPlain(node);
  }
}

/** What a sample shows in the app's own sandbox. Any output but a dump or text is an error. */
export async function runSample({ code, language }: Sample): Promise<Shown[]> {
  const { outputs, shown, rootOf } = await (language === 'csharp' ? runInSandbox : runTypeScript)(
    code,
  );
  function read(output: Output, index: number): Shown[] {
    if (output.kind === 'dump') return [[output.title ?? null, toComparable(rootOf(output.value))]];
    const text = shown[index];
    if (typeof text !== 'string') throw new Error(`The sample shows ${JSON.stringify(text)}`);
    return text.replace(/\n$/, '').split('\n');
  }
  return outputs.flatMap(read).filter(each => !isTiming(each));
}
