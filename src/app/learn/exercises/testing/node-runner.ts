import { transform } from 'esbuild-wasm';
import { compile } from '../../../languages/typescript/compiler/compile.ts';
import { runSnippet } from '../../../testing/run-snippet.ts';
import { probeTitle, type Runner } from '../check/check.ts';
import { withProbe } from '../../../languages/typescript/probe.ts';

/** Runs code with the real compiler and runtime, and each text only once on the same data. */
export function nodeRunner(): Runner {
  const runs = new Map<string, Map<unknown, ReturnType<typeof runSnippet>>>();
  return async ({ code }, probe) => {
    if (probe) code = withProbe(code, probe, probeTitle);
    const compilation = await compile(code, transform);
    if (!compilation.ok) return compilation.errors[0];
    const byData = runs.get(code) ?? new Map();
    runs.set(code, byData);
    return data => {
      if (!byData.has(data)) byData.set(data, runSnippet(code, { data }));
      return byData.get(data);
    };
  };
}
