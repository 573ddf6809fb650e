import { isScalar, unpack, type ValueNode } from '../../../../dump/snapshot/nodes.ts';
import type { Sample } from '../../../content/sample.ts';
import { compile } from '../../../languages/csharp/compile.ts';
import { library } from '../../../languages/csharp/testing/library.ts';
import type { Output } from '../../../sandbox/messages.ts';
import { nodeSandbox, runProgram } from '../../../testing/run-program.ts';
import { runSnippet } from '../../../testing/run-snippet.ts';
import { toPlain } from '../../../testing/to-plain.ts';
import { isTiming, type Shown } from './recordings.ts';

const csharpSandbox = nodeSandbox(
  'csharp',
  new URL('../../../languages/csharp/testing/node-worker.ts', import.meta.url),
);

async function runCSharp(code: string): ReturnType<typeof runProgram> {
  const compilation = compile(code, library);
  if (!compilation.ok) throw new Error(`Does not compile: ${JSON.stringify(compilation.errors)}`);
  return runProgram(await csharpSandbox(), compilation.program);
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
  const { outputs, shown, rootOf } = await (language === 'csharp' ? runCSharp : runSnippet)(code);
  function read(output: Output, index: number): Shown[] {
    if (output.kind === 'dump') return [[output.title ?? null, toComparable(rootOf(output.value))]];
    const text = shown[index];
    if (typeof text !== 'string') throw new Error(`The sample shows ${JSON.stringify(text)}`);
    return text.replace(/\n$/, '').split('\n');
  }
  return outputs.flatMap(read).filter(each => !isTiming(each));
}
