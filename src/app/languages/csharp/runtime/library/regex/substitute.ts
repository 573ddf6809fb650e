interface MatchedText {
  Index: number;
  Value: string;
  Groups: { Count: number; get_Item(key: number | string): { Name: string; Value: string } };
}

const substitution = /\$(?:\{([\p{L}\w]+)\}|(\d+|[$&`'+_]))/gu;

/** Fills in `$1`, `${name}` and the like. One that names no group stays as it is. */
export function substitute(template: string, input: string, match: MatchedText): string {
  return template.replace(substitution, (whole, braced: string | undefined, bare: string) => {
    const { Index, Value, Groups } = match;
    switch (bare) {
      case '$':
        return '$';
      case '&':
        return Value;
      case '`':
        return input.slice(0, Index);
      case "'":
        return input.slice(Index + Value.length);
      case '+':
        return Groups.get_Item(Groups.Count - 1).Value;
      case '_':
        return input;
      default: {
        const key = braced ?? bare;
        const group = Groups.get_Item(/^\d+$/.test(key) ? Number(key) : key);
        return group.Name === '' ? whole : group.Value;
      }
    }
  });
}
