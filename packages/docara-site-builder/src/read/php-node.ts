interface Position {
  line: number
  offset: number
}

/** The parts of php-parser's nodes that data files use. Its own types do not narrow by `kind`. */
export interface PhpNode {
  kind: string
  loc: {start: Position; end: Position}
  name?: string
  type?: string
  operator?: string
  value?: PhpNode | PhpNode[] | string | boolean
  key?: PhpNode | null
  unpack?: boolean
  items?: PhpNode[]
  children?: PhpNode[]
  expr?: PhpNode | null
  expression?: PhpNode
  left?: PhpNode
  right?: PhpNode
  what?: PhpNode
  offset?: PhpNode
  target?: PhpNode
  /** Not php-parser's: the items that statements such as `$config['key'] = …` add to an array. */
  assigned?: PhpNode[]
}
