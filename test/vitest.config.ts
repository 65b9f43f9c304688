import {fileURLToPath} from 'node:url'
import {defineConfig} from 'vitest/config'

export default defineConfig({
  root: fileURLToPath(new URL('..', import.meta.url)),
  test: {
    include: ['test/**/*.test.ts', '{packages,examples}/*/test/**/*.test.ts'],
    // Built packages load as users load them, not through Vite.
    server: {deps: {external: [/\/dist\//]}},
    testTimeout: 120_000,
    hookTimeout: 300_000
  }
})
