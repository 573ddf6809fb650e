import { expose } from 'comlink';
import type { CompilerApi } from '../worker-compiler.ts';
import { compile } from './compile.ts';
import { createDotNetLibrary } from './library/create.ts';

// Only the editor needs the library's comments, and a link's first result waits for this download.
const declarations = import.meta.glob<string>('./library/**/*.cs', {
  query: '?signatures',
  import: 'default',
  eager: true,
});
const library = createDotNetLibrary(Object.values(declarations));

/** Uses the parts of the compiler and of the library that most snippets need. */
const warmUpCode = `
var pets = new List<Pet> { new("Rex", 3), new("Tom", 5) };
var query = from pet in pets where pet.Age > 1 orderby pet.Name group pet by pet.Age / 2;
foreach (var group in query) Console.WriteLine($"{group.Key}: {group.Average(pet => pet.Age):F1}");
movies.Where(m => m.Rating >= 4.5).Select(m => new { m.Name }).ToList().Dump();
record Pet(string Name, int Age);`;

/** The browser optimises the compiler only once it has run many times. */
let warmUpsLeft = 20;
/** A snippet that is waiting arrives within this time, and goes first. */
const pauseMs = 100;
let timer: ReturnType<typeof setTimeout> | undefined;

function warmUpInPauses(): void {
  clearTimeout(timer);
  if (warmUpsLeft === 0) return;
  timer = setTimeout(() => {
    warmUpsLeft--;
    compile(warmUpCode, library);
    warmUpInPauses();
  }, pauseMs);
}

expose({
  start: async () => warmUpInPauses(),
  async compile(code, options) {
    const began = performance.now();
    const compilation = compile(code, library, options);
    warmUpInPauses();
    return { compilation, compileMs: performance.now() - began };
  },
} satisfies CompilerApi);
