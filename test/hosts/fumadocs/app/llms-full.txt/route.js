import {source} from '../../source.js'

export const dynamic = 'force-static'

export async function GET() {
  const texts = await Promise.all(source.getPages().map(({data}) => data.getText('processed')))
  return new Response(texts.join('\n'))
}
