import { get } from 'node:http'
import { createInterface } from 'node:readline'
import { type Client, connect } from '../../../src-main/api/client.ts'
import type { ApiEvent, Reply } from '../../../src-main/api/contract.ts'

/** The api of a browser host, as the window has it. Resolves once events are being heard. */
export async function clientOf(url: string): Promise<Client> {
  const listeners = new Set<(event: ApiEvent) => void>()
  await new Promise((resolve, reject) =>
    get(`${url}events`, (response) => {
      resolve(null)
      createInterface(response)
        .on('error', () => {})
        .on('line', (line) => {
          if (line.startsWith('data: ')) listeners.forEach((listener) => listener(JSON.parse(line.slice(6))))
        })
    }).on('error', reject),
  )
  const noDialogs = () => Promise.reject(new Error('A host without a window has no dialogs.'))
  return connect({
    call: async (method, request) =>
      (await fetch(`${url}api/${method}`, { method: 'POST', body: JSON.stringify(request) })).json() as Promise<Reply>,
    onEvent(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    saveFile: noDialogs,
    print: noDialogs,
  })
}
