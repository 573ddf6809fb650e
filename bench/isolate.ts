import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs a script in a process of its own, and returns the JSON that it prints. */
export function isolate<T>(script: URL, args: string[], nodeOptions: string[] = []): T {
  const output = execFileSync(
    process.execPath,
    [...process.execArgv, ...nodeOptions, fileURLToPath(script), ...args],
    { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] },
  );
  return JSON.parse(output) as T;
}
