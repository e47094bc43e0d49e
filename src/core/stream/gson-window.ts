/** What Gson asks of a reader at a time, which one that the user wrote can tell. */
export const GSON_BUFFER_CHARS = 1024;

/**
 * Follows where Gson's character buffer would stand. It shows in one place: a strict reader reports a control
 * character at the start of the buffer, if the string began before that. Offsets count UTF-16 units.
 */
export class GsonWindow {
  private end = GSON_BUFFER_CHARS;

  /** Gson needs `count` characters at once here, and refills from this place if they are not all in its buffer. */
  lookAhead(charOffset: number, count: number): void {
    if (charOffset + count <= this.end) return;
    if (charOffset + count > this.startAround(charOffset) + GSON_BUFFER_CHARS)
      this.end = charOffset + GSON_BUFFER_CHARS;
  }

  /** The start of the buffer that holds this character. */
  startAround(charOffset: number): number {
    if (charOffset >= this.end)
      this.end += (Math.floor((charOffset - this.end) / GSON_BUFFER_CHARS) + 1) * GSON_BUFFER_CHARS;
    return this.end - GSON_BUFFER_CHARS;
  }
}
