// Records .NET's output beside the given test programs, or beside all of them.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runOnDotNet } from './dotnet.ts';

const folder = join(import.meta.dirname, '../../src/app/languages/csharp/programs');
const given = process.argv.slice(2);
const paths =
  given.length > 0
    ? given
    : readdirSync(folder, { recursive: true, encoding: 'utf8' }).map(path => join(folder, path));

for (const path of paths.filter(name => name.endsWith('.cs'))) {
  writeFileSync(path.replace(/\.cs$/, '.txt'), runOnDotNet(path));
  console.log(path);
}
