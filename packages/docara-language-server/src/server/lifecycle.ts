import {
  type Connection,
  createConnection,
  ErrorCodes,
  Message,
  type MessageStrategy,
  ResponseError
} from 'vscode-languageserver/node'

const refused = 'docara/refused'

/** A connection that takes nothing before `initialize` or after `shutdown`, as the protocol demands. */
export function connect(): Connection {
  let state: 'new' | 'running' | 'ended' = 'new'

  const handleMessage: MessageStrategy['handleMessage'] = (message, next) => {
    if (Message.isNotification(message) && state !== 'running' && message.method !== 'exit') return
    if (!Message.isRequest(message)) return next(message)
    const isInTurn = state === (message.method === 'initialize' ? 'new' : 'running')
    if (!isInTurn) return next(Object.assign(message, {method: refused, params: undefined}))
    state = message.method === 'shutdown' ? 'ended' : 'running'
    return next(message)
  }

  const connection = createConnection({messageStrategy: {handleMessage}})
  connection.onRequest(refused, () =>
    state === 'new'
      ? new ResponseError(ErrorCodes.ServerNotInitialized, 'Send `initialize` first')
      : new ResponseError(
          ErrorCodes.InvalidRequest,
          `The server has ${state === 'ended' ? 'shut down' : 'started already'}`
        )
  )
  return connection
}
