/** A range of the source in UTF-16 code units. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export const spanOf = (first: Span, last: Span = first): Span => ({
  start: first.start,
  end: last.end,
});

/** Both ends count, because a caret just after a name is still on it. */
export const touches = (span: Span, position: number): boolean =>
  span.start <= position && position <= span.end;
