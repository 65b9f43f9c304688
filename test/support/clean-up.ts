// Vitest runs this anew for each test file. A hook in a shared helper would only serve the first file that imports it.
import {afterAll} from 'vitest'
import {cleanUps} from './files'

afterAll(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp()
})
