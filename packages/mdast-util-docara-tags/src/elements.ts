const names = (list: string): Set<string> => new Set(list.split(/\s+/))

const blocks = names(`address article aside blockquote caption center dd details dialog div dl dt fieldset figcaption
  figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol p pre search section summary table
  tbody td tfoot th thead tr ul`)

const harmlessPhrasing = names(`a abbr audio b bdi bdo button cite code data del dfn em i ins kbd label mark
  meter output picture progress q rp rt ruby s samp small span strong sub sup time u var video`)

/** Whether the element cannot stand in a paragraph. */
export function isBlockElement(name: string): boolean {
  return blocks.has(name)
}

/** Whether an author may choose the element with `tag=`: it shows its content, runs nothing, embeds no page and sends no data. */
export function isHarmlessElement(name: string): boolean {
  return harmlessPhrasing.has(name) || (blocks.has(name) && name !== 'form' && name !== 'hr')
}
