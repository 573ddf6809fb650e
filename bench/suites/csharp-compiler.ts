// The C# compiler and the editor's service, once they are warm.
import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { librarySources } from '../../src/app/languages/csharp/testing/library.ts';
import { programOf } from '../csharp/orders-program.ts';
import { formatMs, formatRatio, printTable } from '../table.ts';
import { collectGarbage, medianTime } from '../timing.ts';

type Compiler = typeof import('../csharp/compiler-entry.ts');

/** Bundled as in the app. tsx names each closure as it is made, which slows the binder. */
async function loadCompiler(): Promise<Compiler> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('../csharp/compiler-entry.ts', import.meta.url))],
    bundle: true,
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

export default async function (): Promise<void> {
  const { compile, createDotNetLibrary, createService } = await loadCompiler();
  const library = createDotNetLibrary(librarySources);
  const service = createService(() => library);

  // Each text is new, so that nothing is answered from the service's memory.
  let count = 0;
  function keystroke(): void {
    const typed = `orders0.Where(order => order.Id > ${count++}).Select(order => order.Tags.Count`;
    const source = programOf(200, `${typed});\n`);
    const completions = service.complete(source, source.indexOf(typed) + typed.length);
    if (service.problems(source).length > 0 || !completions.some(({ name }) => name === 'Where'))
      throw new Error('The service did not answer as expected.');
  }

  async function timeCompiling(lines: number, runs: number): Promise<number> {
    const source = programOf(lines);
    await collectGarbage();
    return medianTime(() => {
      if (!compile(source, library).ok) throw new Error('The program does not compile.');
    }, runs);
  }

  const early = await medianTime(keystroke, 20);
  const later = await medianTime(keystroke, 60);
  const large = await timeCompiling(2000, 9);
  const huge = await timeCompiling(20_000, 3);
  printTable(
    ['Median', 'Result', 'Target'],
    [
      ['Problems and completion, 200 lines: the first 20 keys', `${formatMs(early)} ms`, '50 ms'],
      ['The next 60 keys', `${formatMs(later)} ms`, '50 ms'],
      ['Compile 2,000 lines', `${formatMs(large)} ms`, '300 ms'],
      [`Compile 20,000 lines (${formatMs(huge)} ms) ÷ 2,000`, formatRatio(huge / large), '13×'],
    ],
  );
}
