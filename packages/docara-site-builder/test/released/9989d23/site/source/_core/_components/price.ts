import {html} from 'docara-site-builder'

export default ({cents}: {cents: number}) => html`<b>${cents / 100}</b>`
