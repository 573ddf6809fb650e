/** The file that comes with the app. No file of the user's can have its name. */
export const sampleFileName = 'sampleSales';

const maxNameLength = 60;

export const isIdentifier = (name: string): boolean =>
  /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);

/** Names that JavaScript and the dump look up on any object. */
export const isReservedMember = (name: string): boolean =>
  name in Object.prototype || ['dump', 'then', 'toJSON'].includes(name);

/** `name`, or the first of `name2`, `name3`, … that is free. */
export function numbered(name: string, isTaken: (name: string) => boolean): string {
  const stem = /\d$/.test(name) ? `${name}_` : name;
  let candidate = name;
  for (let count = 2; isTaken(candidate); count++) candidate = stem + count;
  return candidate;
}

export function freeName(name: string, others: readonly { name: string }[]): string {
  const taken = new Set([sampleFileName, ...others.map(other => other.name)]);
  return numbered(name, candidate => taken.has(candidate) || isReservedMember(candidate));
}

/** `Sales report (1).csv` gives `salesReport1`. A name that can follow a dot stays as it is. */
export function nameFor(fileName: string): string {
  const stem = fileName
    .normalize()
    .replace(/\.\w+$/, '')
    .slice(0, maxNameLength);
  if (isIdentifier(stem)) return stem;
  const words = stem.match(/\p{ID_Continue}+/gu) ?? ['data'];
  const name = words
    .map((word, index) =>
      index === 0 ? word.toLowerCase() : word.replace(/^./u, first => first.toUpperCase()),
    )
    .join('');
  return isIdentifier(name) ? name : `_${name}`;
}

/** Why a file cannot be given this name, if it cannot. */
export function nameProblem(name: string, others: readonly { name: string }[]): string | undefined {
  if (!isIdentifier(name)) return 'Use letters, digits and _, and do not start with a digit.';
  if (name.length > maxNameLength) return `Use at most ${maxNameLength} characters.`;
  return freeName(name, others) === name ? undefined : `files.${name} is taken.`;
}
