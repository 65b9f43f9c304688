// The text travels in the link's fragment, which no server sees: deflated, as base64url.
const prefix = '#text='

/** A short link could else unpack to more than the browser can hold. */
const maxBytes = 500_000

export async function toFragment(text: string): Promise<string> {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream('deflate-raw'))
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer())
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  return prefix + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

export function fitsInLink(text: string): boolean {
  return new Blob([text]).size <= maxBytes
}

/** The text in `fragment`, if it has one. Rejects if that is damaged or too long. */
export async function fromFragment(fragment: string): Promise<string | undefined> {
  if (!fragment.startsWith(prefix)) return undefined
  const binary = atob(fragment.slice(prefix.length).replaceAll('-', '+').replaceAll('_', '/'))
  let size = 0
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller): void {
      size += chunk.length
      if (size > maxBytes) throw new RangeError('Too long')
      controller.enqueue(chunk)
    }
  })
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]).stream()
  return new Response(packed.pipeThrough(new DecompressionStream('deflate-raw')).pipeThrough(limit)).text()
}
