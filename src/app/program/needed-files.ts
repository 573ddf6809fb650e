import { mayRead, type Program } from './program.ts';
import { isReservedMember, sampleFileName } from '../data/files/names.ts';

type Snippet = Pick<Program, 'uses'>;

/** Whether a snippet may read `files[name]`. Dumping `files` reads them all. */
export function usesFile({ uses }: Snippet, name: string): boolean {
  return mayRead(uses, 'files', name) || mayRead(uses, 'files', 'dump');
}

/** The files that a link to this snippet lacks: those it names, and those it may reach otherwise. */
export function neededFiles(program: Snippet, storedNames: string[]): string[] {
  const named = program.uses.paths.flatMap(path => /^files\.(.+)/s.exec(path)?.[1] ?? []);
  const reached = storedNames.filter(name => usesFile(program, name));
  return [...new Set([...named, ...reached])].filter(
    name => name !== '*' && name !== sampleFileName && !isReservedMember(name),
  );
}
