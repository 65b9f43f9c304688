/** The semantic token type of each part of a marker. All are standard ones, which every theme colours. */
export const tokenTypes = {marker: 'keyword', attribute: 'property', value: 'enumMember', title: 'string'} as const

export const tokenLegend = {tokenTypes: Object.values<string>(tokenTypes), tokenModifiers: []}
