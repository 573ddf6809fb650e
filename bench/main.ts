// Runs the suites named on the command line, or all of them: npm run bench -- engine
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';

interface Suite {
  default: () => Promise<void>;
}

const folder = new URL('suites/', import.meta.url);
const available = readdirSync(folder)
  .filter(file => file.endsWith('.ts') && !file.endsWith('.test.ts'))
  .map(file => file.slice(0, -'.ts'.length))
  .sort();
const requested = process.argv.slice(2);
const unknown = requested.filter(name => !available.includes(name));

if (unknown.length > 0) {
  console.error(`No such suite: ${unknown.join(', ')}. The suites are: ${available.join(', ')}.`);
  process.exit(2);
}

const processors = cpus();
console.log(`Node ${process.versions.node}, ${processors.length} × ${processors[0]?.model.trim()}`);
for (const name of requested.length > 0 ? requested : available) {
  console.log(`\n## ${name}\n`);
  const suite = (await import(new URL(`${name}.ts`, folder).href)) as Suite;
  await suite.default();
}
