import {fileURLToPath} from 'node:url'
import {defineConfig} from 'vitest/config'

function project(name: string, build: 'production' | 'development', include: string[], exclude: string[] = []) {
  // Vitest adds `development` to whatever conditions are configured, so they are set afterwards.
  const chooseBuild = ({ssr, environments}) => {
    for (const {resolve} of [ssr, environments.ssr]) {
      resolve.conditions = resolve.externalConditions = ['node', build]
    }
  }
  return {
    root: fileURLToPath(new URL('..', import.meta.url)),
    plugins: [{name: 'choose-build', configResolved: chooseBuild}],
    test: {
      name,
      include,
      exclude: ['**/node_modules/**', ...exclude],
      setupFiles: ['test/support/clean-up.ts'],
      // Loading unified anew for each file would take a fifth of the time.
      isolate: name === 'hosts',
      // A browser or a registry may time out on a busy machine. A fault fails again.
      retry: name === 'hosts' ? 1 : 0,
      env: {MICROMARK_BUILD: build},
      // Built packages load as users load them, not through Vite.
      server: {deps: {external: [/\/dist\//]}},
      testTimeout: process.env.FUZZ_RUNS ? 3_600_000 : 120_000,
      hookTimeout: 300_000
    }
  }
}

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      project('production', 'production', ['test/**/*.test.ts', 'packages/*/test/**/*.test.ts'], ['test/hosts/**']),
      // Again with micromark's assertions on.
      project(
        'development',
        'development',
        ['test/{spec,syntax,properties}/*.test.ts'],
        ['**/{titles,reuse,plain,micromark-range}.test.ts']
      ),
      project('hosts', 'production', ['test/hosts/**/*.test.ts', 'examples/*/test/**/*.test.ts'])
    ]
  }
})
