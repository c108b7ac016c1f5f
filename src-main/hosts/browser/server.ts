// Serves the window and the api to a browser on this machine. Every path starts with a token made for this launch.
import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import { InputError } from '../../api/faults.ts'
import { LARGEST_REQUEST_BYTES } from '../../api/limits.ts'
import { UPLOAD_PATH } from '../../api/methods/roads.ts'
import { type Backend, toReply } from '../../handlers/backend.ts'
import { plainResponse, SECURITY_HEADERS, serveSite, type Site } from '../site.ts'

export interface BrowserHost {
  readonly url: string
  close(): Promise<void>
}

const LOOPBACK = '127.0.0.1'

/** Port 0 takes a free one. */
export async function startBrowserHost(backend: Backend, site: Site, port: number): Promise<BrowserHost> {
  const prefix = `/${randomBytes(24).toString('hex')}/`

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<Response | null> {
    const url = (request.url ?? '').split('?')[0]
    if (!isFromOwnPage(request) || !startsWithSecret(url, prefix)) {
      return plainResponse(403, 'Open the full link that Routebound printed when it started.')
    }
    const path = url.slice(prefix.length)
    if (request.method === 'POST' && path.startsWith('api/'))
      return callApi(backend, path.slice('api/'.length), request)
    if (request.method === 'POST' && path === UPLOAD_PATH) return receiveExtract(backend, request)
    if (request.method !== 'GET') return plainResponse(405, 'Method not allowed.')
    if (path !== 'events') return serveSite(site, path)
    streamEvents(backend, response)
    return null
  }

  const server = createServer(async (request, response) => {
    try {
      const reply = await answer(request, response)
      if (!reply) return
      response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.bytes())
    } catch (error) {
      console.error(error)
      response.destroy()
    }
  })
  await once(server.listen(port, LOOPBACK), 'listening').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EADDRINUSE' && error.code !== 'EACCES') throw error
    throw new InputError({
      problem: `Port ${port} is not free to use.`,
      remedy: 'Choose another, or leave out --port.',
    })
  })

  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}${prefix}`,
    async close() {
      server.close()
      server.closeAllConnections()
      await once(server, 'close')
    },
  }
}

/** The Host check defeats DNS rebinding; the Origin check, requests sent by other sites. */
function isFromOwnPage({ headers: { host, origin }, socket }: IncomingMessage): boolean {
  const port = socket.localPort === 80 ? '' : `:${socket.localPort}`
  const isOwnHost = host === `${LOOPBACK}${port}` || host === `localhost${port}`
  return isOwnHost && (origin === undefined || origin === `http://${host}`)
}

function startsWithSecret(url: string, secret: string): boolean {
  const start = Buffer.from(url).subarray(0, secret.length)
  return start.length === secret.length && timingSafeEqual(start, Buffer.from(secret))
}

async function callApi(backend: Backend, method: string, request: IncomingMessage): Promise<Response> {
  const refusal = async (status: number, problem: string, remedy: string): Promise<Response> => {
    const reply = await toReply(() => Promise.reject(new InputError({ problem, remedy })))
    return Response.json(reply, { status, headers: SECURITY_HEADERS })
  }
  if (!(Number(request.headers['content-length']) <= LARGEST_REQUEST_BYTES)) {
    return refusal(
      413,
      `The request is above the limit of ${LARGEST_REQUEST_BYTES / 2 ** 20} MB, or does not state its length.`,
      'Import the files one at a time.',
    )
  }
  const body = await json(request).catch(() => undefined)
  if (body === undefined) return refusal(400, 'The request is not JSON.', 'Send a JSON object.')
  return Response.json(await backend.call(method, body), { headers: SECURITY_HEADERS })
}

/** Streams the body to disk. Its stated length lets one that is too large be refused unread. */
async function receiveExtract({ roadMaps }: Backend, request: IncomingMessage): Promise<Response> {
  const name = new URLSearchParams(request.url?.split('?')[1]).get('name')?.slice(0, 200)
  const bytes = Number(request.headers['content-length'])
  const reply = await toReply(() => {
    if (name && bytes >= 0) return roadMaps.prepareUpload(name, bytes, request)
    throw new InputError({ problem: 'The upload does not state its name and length.', remedy: 'Reload the window.' })
  })
  return Response.json(reply, { headers: SECURITY_HEADERS })
}

function streamEvents(backend: Backend, response: ServerResponse): void {
  response.writeHead(200, { ...SECURITY_HEADERS, 'content-type': 'text/event-stream' }).flushHeaders()
  const unsubscribe = backend.onEvent((event) => {
    // Each progress event holds the whole plan, so a page that has fallen behind loses nothing by missing one.
    const canSkip = event.type === 'plan' && event.plan.state === 'running'
    if (!(canSkip && response.writableNeedDrain)) response.write(`data: ${JSON.stringify(event)}\n\n`)
  })
  response.on('close', unsubscribe)
}
