import { afterEach, expect, test, vi } from 'vitest';
import { runCSharp } from '../../../testing/run-csharp.ts';

afterEach(() => vi.unstubAllEnvs());

test('local times follow the time zone, and take a skipped or repeated hour as standard time', async () => {
  vi.stubEnv('TZ', 'America/New_York');
  const output = await runCSharp(
    `Console.WriteLine($"{DateTime.Now:o} {DateTime.Today:d} {DateTimeOffset.Now.Offset}");
     foreach (var text in new[] { "2024-07-01 12:00", "2024-03-10 02:30", "2024-11-03 01:30" })
       Console.WriteLine(DateTime.Parse(text).ToUniversalTime().ToString("HH:mm"));
     foreach (var text in new[] { "2024-11-03 05:30Z", "2024-11-03 06:30Z" })
       Console.WriteLine(DateTime.Parse(text).ToString("HH:mmK"));`,
    '',
    { now: () => Date.UTC(2024, 0, 1, 2) },
  );
  expect(output.split('\n')).toEqual([
    '2023-12-31T21:00:00.0000000-05:00 12/31/2023 -05:00:00',
    '16:00',
    '07:30',
    '06:30',
    '01:30-04:00',
    '01:30-05:00',
    '',
  ]);
});
