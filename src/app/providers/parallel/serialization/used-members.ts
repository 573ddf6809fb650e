/**
 * The members of `namespace` that `code` reads, so that a member which cannot be copied stops only
 * the callbacks that use it. Gives all of it unless every use of `variable` names a member.
 */
export function pickUsedMembers(namespace: unknown, variable: string, code: string): unknown {
  if (typeof namespace !== 'object' || namespace === null) return namespace;
  const identifier = String.raw`[\p{ID_Continue}$]`;
  const member = String.raw`\s*\??\.\s*(?<name>${identifier}+)|(?:\?\.)?\[(["'])(?<quoted>[^"'\\]*)\2\]`;
  const uses = new RegExp(
    String.raw`(?<!${identifier}|[^.]\.)${variable}(?!${identifier})(?:${member})?`,
    'gu',
  );

  const members = new Map<string, unknown>();
  for (const { groups } of code.matchAll(uses)) {
    const name = groups?.name ?? groups?.quoted;
    if (name === undefined || !Object.hasOwn(namespace, name)) return namespace;
    members.set(name, Reflect.get(namespace, name));
  }
  return members.size > 0 ? Object.fromEntries(members) : namespace;
}
