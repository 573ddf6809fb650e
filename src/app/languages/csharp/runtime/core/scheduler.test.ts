// What a recording of .NET cannot show: the cases where one thread makes a difference.
import { expect, test } from 'vitest';
import { runCSharp } from '../../testing/run-csharp.ts';

/** A replay does not wait, so long delays cost nothing. */
async function run(source: string): Promise<{ output: string; notes: string }> {
  const notes = new Set<string>();
  const output = await runCSharp(source, '', {
    note: text => void notes.add(text),
    isReplaying: () => true,
  });
  return { output, notes: [...notes].join('\n') };
}

test('delays end in the order of their length, with no note', async () => {
  const source = `
    async Task Say(int delay) { await Task.Delay(delay); Console.Write($"{delay} "); }
    var all = Task.WhenAll(Say(3000), Say(1000), Say(2000));
    Thread.Sleep(1500);
    Console.Write("awake ");
    all.Wait();`;
  expect(await run(source)).toEqual({ output: '1000 awake 2000 3000 ', notes: '' });
});

test('the program ends when Main does, and says what was cut off', async () => {
  const { output, notes } = await run(`
    _ = Task.Run(() => { while (true) { Console.Write("."); Thread.Sleep(1000); } });
    await Task.Delay(2500);
    Console.Write("end");`);
  expect(output).toBe('...end');
  expect(notes).toMatch(/ended before all of its tasks/);
});

test('an exception in an async void method ends the program, whatever surrounds the call', async () => {
  const { output } = await run(`
    async void Fail() { await Task.Delay(1); throw new Exception("lost"); }
    try { Fail(); Thread.Sleep(1000); } catch { Console.Write("caught"); }`);
  expect(output).toBe('Unhandled exception. System.Exception: lost\n');
});

test('a sleep that holds up an earlier one is reported', async () => {
  const { notes } = await run(
    'Task.WaitAll(Task.Run(() => Thread.Sleep(100)), Task.Run(() => Thread.Sleep(300)));',
  );
  expect(notes).toMatch(/order and timing differ/);
});

test('printing a task suggests awaiting it', async () => {
  expect((await run('Console.Write(Task.FromResult(1));')).notes).toMatch(/await it first/);
});

test.each([
  ['await new TaskCompletionSource().Task;', /nothing is left to complete/],
  ['new SemaphoreSlim(0).Wait();', /nothing is left to complete/],
  ['new Thread(() => { });', /does not run: threads/],
  [
    `var stop = new CancellationTokenSource();
     Task.Run(() => { while (!stop.IsCancellationRequested) Thread.Sleep(100); });
     Thread.Sleep(500);
     stop.Cancel();`,
    /block their threads at the same time/,
  ],
])('%s is stopped with a reason', async (source, reason) => {
  await expect(run(source)).rejects.toThrow(reason);
});
