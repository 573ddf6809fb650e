import type { Archive } from './archive.ts';
import { type Attributes, parsePart } from './parse-part.ts';

/** A link from one part of a workbook to another. */
export interface Relationship {
  /** The last word of its type's URI, such as `worksheet`. */
  type: string;
  path: string;
}

/** The `r:id` of an element, whatever its prefix. */
export const relationshipId = (attributes: Attributes): string =>
  Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1] ?? '';

/** A target is absolute, or relative to the folder of the part that links to it. */
function resolve(source: string, target: string): string {
  const steps = target.split(/[/\\]/);
  const path = steps[0] === '' ? [] : source.split('/').slice(0, -1);
  for (const step of steps) {
    if (step === '..') path.pop();
    else if (step !== '' && step !== '.') path.push(step);
  }
  return path.join('/');
}

/** The links that start at a part, by id. Those of the archive itself start at `''`. */
export async function readRelationships(
  archive: Archive,
  source: string,
): Promise<Map<string, Relationship>> {
  const relationships = new Map<string, Relationship>();
  const path = source.replace(/[^/]*$/, '_rels/$&.rels');
  if (!archive.has(path)) return relationships;
  await parsePart(archive, path, {
    onOpen(name, { Id = '', Type = '', Target = '' }) {
      if (name !== 'Relationship') return;
      const type = Type.slice(Type.lastIndexOf('/') + 1);
      relationships.set(Id, { type, path: resolve(source, Target) });
    },
  });
  return relationships;
}
