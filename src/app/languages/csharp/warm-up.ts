/** Uses the parts of the compiler and of the library that most snippets need. */
const warmUpCode = `
var pets = new List<Pet> { new("Rex", 3), new("Tom", 5) };
var query = from pet in pets where pet.Age > 1 orderby pet.Name group pet by pet.Age / 2;
foreach (var group in query) Console.WriteLine($"{group.Key}: {group.Average(pet => pet.Age):F1}");
movies.Where(m => m.Rating >= 4.5).Select(m => new { m.Name }).ToList().Dump();
record Pet(string Name, int Age);`;

/** The browser optimises the compiler only once it has run many times. */
const warmUps = 20;
/** A request that is waiting arrives within this time, and goes first. */
const pauseMs = 100;

/** Gives a function that starts the warm-up, or puts it off again after each real request. */
export function warmUpWith(exercise: (code: string) => unknown): () => void {
  let left = warmUps;
  let timer: ReturnType<typeof setTimeout> | undefined;
  return function schedule() {
    clearTimeout(timer);
    if (left === 0) return;
    timer = setTimeout(() => {
      // Each text is new, so that nothing is answered from memory.
      exercise(`${warmUpCode} // ${left--}`);
      schedule();
    }, pauseMs);
  };
}
