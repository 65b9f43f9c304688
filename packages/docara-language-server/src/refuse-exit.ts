/** Makes `process.exit` throw, so that a config's call becomes a message with its file and line. Gives the real one. */
export function refuseExit(): () => never {
  const exit = process.exit.bind(process)
  process.exit = (code): never => {
    throw new Error(`process.exit(${code ?? ''}) was called`)
  }
  return exit
}
