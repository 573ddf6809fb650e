#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { parseOptions, usage } from './options.ts';
import { serve } from './serve.ts';

try {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) {
    console.log(usage);
  } else {
    const { url } = await serve(fileURLToPath(new URL('../app', import.meta.url)), options);
    console.log(`LINQ Lab is running at ${url}\nPress Ctrl+C to stop it.`);
  }
} catch (error) {
  console.error(`linq-lab: ${(error as Error).message}`);
  process.exitCode = 1;
}
