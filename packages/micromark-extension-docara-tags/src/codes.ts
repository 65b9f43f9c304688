// micromark's character codes. Its own table of them would add a kilobyte to a browser's bundle.
export const eof = null
export const horizontalTab = -2
export const virtualSpace = -1
export const space = 32
export const exclamationMark = 33
export const del = 127
