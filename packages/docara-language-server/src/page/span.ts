/** A stretch of a page, in UTF-16 offsets. */
export interface Span {
  start: number
  end: number
}

/** Whether a caret at `offset` is in the span, or at either of its ends. */
export function touches(span: Span | undefined, offset: number): span is Span {
  return span !== undefined && span.start <= offset && offset <= span.end
}

export function spanFrom(start: number, length: number): Span {
  return {start, end: start + length}
}
