import { compile } from '../../../languages/csharp/compile.ts';
import { withProbe } from '../../../languages/csharp/probe.ts';
import { library } from '../../../languages/csharp/testing/library.ts';
import { runInProcess } from '../../../languages/csharp/testing/run-in-process.ts';
import { probeTitle, type Runner } from '../check/check.ts';

/** Runs C# with the real compiler and runtime, in this thread. */
export const csharpRunner: Runner = async ({ code }, probe) => {
  const compilation = compile(probe ? withProbe(code, probe, probeTitle) : code, library);
  if (!compilation.ok) return compilation.errors[0];
  return data => runInProcess(compilation.program, data);
};
