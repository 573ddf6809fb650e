// The library's types by name. Compiled code finds them here, and so does the core, which would
// otherwise import the library that imports it.
import type { TypeDefinition } from './runtime-type.ts';

const definitions = new Map<string, TypeDefinition>();

export function register(definition: TypeDefinition): void {
  const { name } = definition.spec;
  if (definitions.has(name)) throw new Error(`The runtime defines ${name} twice.`);
  definitions.set(name, definition);
}

export const findDefinition = (name: string): TypeDefinition | undefined => definitions.get(name);

export function definitionOf(name: string): TypeDefinition {
  const definition = definitions.get(name);
  if (!definition) throw new Error(`The runtime does not define ${name}.`);
  return definition;
}
