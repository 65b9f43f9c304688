/** The kinds of a callout and of a badge. */
export const kinds: readonly string[] = ['note', 'info', 'tip', 'important', 'warning', 'caution', 'danger']
