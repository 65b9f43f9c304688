import {existsSync} from 'node:fs'

/** Browser tests are skipped without it. */
export const chromiumPath: string | undefined = [process.env.CHROMIUM_PATH, '/usr/bin/chromium'].find(
  (path) => path && existsSync(path)
)
