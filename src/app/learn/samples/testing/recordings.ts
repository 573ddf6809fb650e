// What the C# samples show on .NET. scripts/csharp/record-samples.ts records it.
import { createHash } from 'node:crypto';

/** A line of the console, or a dump. */
export type Shown = string | [title: string | null, value: unknown];

export type Recordings = Record<string, { checksum: string; shown: Shown[] }>;

export const recordingsFile = new URL('../fixtures/dotnet.json', import.meta.url);

/** Comment lines are left out, so that rewording a sample needs no .NET. */
export const checksumOf = (code: string): string =>
  createHash('sha256')
    .update(code.replace(/^\s*\/\/.*\n/gm, '').replace(/\s+/g, ' '))
    .digest('hex')
    .slice(0, 8);

/** Times differ from run to run, so they are not compared. */
export const isTiming = (shown: Shown): boolean =>
  typeof shown !== 'string' && (shown[0]?.endsWith(' for one call') ?? false);

/** .NET alone has no `db`, so a sample that uses it is compared only with its twin. */
export const runsOnDotNet = ({ code }: { code: string }): boolean => !/\bdb\./.test(code);
