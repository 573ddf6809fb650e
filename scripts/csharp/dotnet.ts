// Runs C# with the .NET 10 SDK that is on the PATH. Neither the product nor the tests need it.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const implicitUsings = [
  '',
  '.Collections.Generic',
  '.IO',
  '.Linq',
  '.Net.Http',
  '.Threading',
  '.Threading.Tasks',
];

/** The compiler is called directly, because `dotnet run` takes several times as long. */
function compilerArguments(): string[] {
  const sdks = execFileSync('dotnet', ['--list-sdks'], { encoding: 'utf8' });
  const [, version, folder] = /^(10\.\S+) \[(.*)\]/m.exec(sdks) ?? [];
  if (!version) throw new Error('The .NET 10 SDK is not installed.');
  const packs = join(dirname(folder), 'packs/Microsoft.NETCore.App.Ref');
  const references = join(
    packs,
    readdirSync(packs).find(name => name.startsWith('10.')) ?? '',
    'ref/net10.0',
  );
  const assemblies = readdirSync(references).filter(name => name.endsWith('.dll'));
  return [
    join(folder, version, 'Roslyn/bincore/csc.dll'),
    '-nologo',
    '-warn:0',
    '-optimize',
    '-codepage:65001',
    ...assemblies.map(name => `-r:${join(references, name)}`),
  ];
}

/** What a program prints in the en-US culture and in UTC, ending with any uncaught exception's first line. */
export function runOnDotNet(path: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'linq-lab-'));
  const [usings, program] = [join(folder, 'usings.cs'), join(folder, 'program.dll')];
  try {
    writeFileSync(usings, implicitUsings.map(name => `global using System${name};\n`).join(''));
    const framework = { name: 'Microsoft.NETCore.App', version: '10.0.0' };
    writeFileSync(
      join(folder, 'program.runtimeconfig.json'),
      JSON.stringify({ runtimeOptions: { framework } }),
    );
    execFileSync('dotnet', [...compilerArguments(), `-out:${program}`, usings, path], {
      stdio: 'inherit',
    });

    const env = { ...process.env, LC_ALL: 'en_US.UTF-8', TZ: 'UTC' };
    const { stdout, stderr } = spawnSync('dotnet', [program], {
      env,
      encoding: 'utf8',
      maxBuffer: 2 ** 26,
    });
    return stdout + (/^Unhandled exception\. .*\n/m.exec(stderr)?.[0] ?? '');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
