import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Workload, workloads } from '../engine/workloads.ts';
import { median } from '../timing.ts';

const project = `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <UseAppHost>false</UseAppHost>
  </PropertyGroup>
</Project>`;

/** The first run of `dotnet` would otherwise install a certificate and print a welcome. */
const env = {
  ...process.env,
  DOTNET_GENERATE_ASPNET_CERTIFICATE: 'false',
  DOTNET_NOLOGO: 'true',
  DOTNET_CLI_TELEMETRY_OPTOUT: 'true',
};

export const hasDotNet = (): boolean => spawnSync('dotnet', ['--version'], { env }).status === 0;

/** Builds the workloads in `folder`, and gives their median times on .NET in milliseconds. */
export function measureDotNet(folder: string, rows: number): (workload: Workload) => number {
  const dotnet = (...args: string[]): string =>
    execFileSync('dotnet', args, { cwd: folder, env, encoding: 'utf8' });
  writeFileSync(join(folder, 'measure.csproj'), project);
  for (const file of ['measure.cs', 'workloads.cs'])
    copyFileSync(new URL(file, import.meta.url), join(folder, file));
  dotnet('build', '--configuration', 'Release', '--output', 'out', '--disable-build-servers');
  const rounds = JSON.parse(dotnet('out/measure.dll', String(rows), ...workloads)) as Record<
    Workload,
    number[]
  >[];
  return workload => median(rounds.flatMap(round => round[workload]));
}
