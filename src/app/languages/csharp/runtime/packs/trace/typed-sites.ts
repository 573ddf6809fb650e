// In generic code only the run knows the types, so a site is completed when it is reached.
import type { TracePlace, TraceSite } from '../../../../../program/trace.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';

const types: RuntimeType[] = [];
const ids = new Map<RuntimeType, string>();

/** The trace passes types around as text. */
export function idOf(type: RuntimeType): string {
  if (!ids.has(type)) ids.set(type, String(types.push(type) - 1));
  return ids.get(type) as string;
}

export const typeWithId = (id: string | undefined): RuntimeType | undefined => types[Number(id)];

export const withType = (place: TracePlace, type: RuntimeType | null): TracePlace =>
  type ? { ...place, type: idOf(type) } : place;

const variants = new WeakMap<TraceSite, Map<string, TraceSite>>();

/** The same facts give the same object, because the trace counts enumerations by site. */
export function variantOf(
  site: TraceSite,
  facts: (RuntimeType | number | boolean | null)[],
  changes: () => Partial<TraceSite>,
): TraceSite {
  const key = facts.map(fact => (fact && typeof fact === 'object' ? idOf(fact) : fact)).join();
  const known = variants.get(site) ?? new Map<string, TraceSite>();
  variants.set(site, known);
  if (!known.has(key)) known.set(key, { ...site, ...changes() });
  return known.get(key) as TraceSite;
}
