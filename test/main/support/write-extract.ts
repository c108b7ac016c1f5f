// Writes .osm.pbf files, for tests and benchmarks.
import { deflateSync } from 'node:zlib'
import { PbfWriter } from 'pbf'

export type TagList = Record<string, string>
export type OsmNode = { id: number; lat: number; lon: number; tags?: TagList }
export type OsmWay = { id: number; nodes: number[]; tags: TagList }
export type OsmMember = { type: 'node' | 'way'; id: number; role: string }
export type OsmRelation = { id: number; members: OsmMember[]; tags: TagList }

export interface Extract {
  nodes: Iterable<OsmNode>
  ways: Iterable<OsmWay>
  relations?: Iterable<OsmRelation>
}

export interface Encoding {
  /** Nodes one by one, in blobs that are not compressed. */
  plain?: boolean
  /** Blobs that are not compressed, whatever their nodes. */
  raw?: boolean
  features?: string[]
}

type Intern = (text: string) => number

const BLOCK_SIZE = 8000

function message(write: (writer: PbfWriter) => void): Uint8Array {
  const writer = new PbfWriter()
  write(writer)
  return writer.finish()
}

const deltas = (values: number[]) => values.map((value, at) => value - (values[at - 1] ?? 0))
const units = (degrees: number) => Math.round(degrees * 1e7)

function blob(type: string, content: Uint8Array, plain = false): Buffer {
  const body = message((writer) => {
    if (plain) return writer.writeBytesField(1, content)
    writer.writeVarintField(2, content.length)
    writer.writeBytesField(3, deflateSync(content, { level: 1 }))
  })
  const header = message((writer) => {
    writer.writeStringField(1, type)
    writer.writeVarintField(3, body.length)
  })
  const size = Buffer.alloc(4)
  size.writeUInt32BE(header.length)
  return Buffer.concat([size, header, body])
}

function element(tags: TagList, intern: Intern, writeRest: (writer: PbfWriter) => void): Uint8Array {
  return message((writer) => {
    writer.writePackedVarint(2, Object.keys(tags).map(intern))
    writer.writePackedVarint(3, Object.values(tags).map(intern))
    writeRest(writer)
  })
}

const denseNodes = (nodes: OsmNode[], intern: Intern) => [
  message((writer) => {
    writer.writePackedSVarint(1, deltas(nodes.map(({ id }) => id)))
    writer.writePackedSVarint(8, deltas(nodes.map(({ lat }) => units(lat))))
    writer.writePackedSVarint(9, deltas(nodes.map(({ lon }) => units(lon))))
    writer.writePackedVarint(
      10,
      nodes.flatMap(({ tags = {} }) => [...Object.entries(tags).flat().map(intern), 0]),
    )
  }),
]

const plainNodes = (nodes: OsmNode[], intern: Intern) =>
  nodes.map(({ id, lat, lon, tags = {} }) =>
    element(tags, intern, (writer) => {
      writer.writeSVarintField(1, id)
      writer.writeSVarintField(8, units(lat))
      writer.writeSVarintField(9, units(lon))
    }),
  )

const encodeWays = (ways: OsmWay[], intern: Intern) =>
  ways.map(({ id, nodes, tags }) =>
    element(tags, intern, (writer) => {
      writer.writeVarintField(1, id)
      writer.writePackedSVarint(8, deltas(nodes))
    }),
  )

const encodeRelations = (relations: OsmRelation[], intern: Intern) =>
  relations.map(({ id, members, tags }) =>
    element(tags, intern, (writer) => {
      writer.writeVarintField(1, id)
      writer.writePackedVarint(
        8,
        members.map(({ role }) => intern(role)),
      )
      writer.writePackedSVarint(9, deltas(members.map(({ id }) => id)))
      writer.writePackedVarint(
        10,
        members.map(({ type }) => (type === 'node' ? 0 : 1)),
      )
    }),
  )

export function encodeExtract({ nodes, ways, relations = [] }: Extract, encoding: Encoding = {}): Buffer {
  const { plain, raw = plain, features = ['OsmSchema-V0.6', 'DenseNodes'] } = encoding
  const blobs = [
    blob(
      'OSMHeader',
      message((writer) => features.forEach((name) => writer.writeStringField(4, name))),
      raw,
    ),
  ]

  function addBlocks<Item>(
    items: Iterable<Item>,
    field: number,
    encode: (items: Item[], intern: Intern) => Uint8Array[],
  ) {
    const iterator = items[Symbol.iterator]()
    for (;;) {
      const batch: Item[] = []
      for (let next; batch.length < BLOCK_SIZE && !(next = iterator.next()).done;) batch.push(next.value)
      if (batch.length === 0) return
      const strings = new Map([['', 0]])
      const encoded = encode(batch, (text) => strings.get(text) ?? strings.set(text, strings.size).size - 1)
      const block = message((writer) => {
        writer.writeBytesField(
          1,
          message((table) => strings.forEach((_, text) => table.writeStringField(1, text))),
        )
        writer.writeBytesField(
          2,
          message((group) => encoded.forEach((bytes) => group.writeBytesField(field, bytes))),
        )
      })
      blobs.push(blob('OSMData', block, raw))
    }
  }

  addBlocks(nodes, plain ? 1 : 2, plain ? plainNodes : denseNodes)
  addBlocks(ways, 3, encodeWays)
  addBlocks(relations, 4, encodeRelations)
  return Buffer.concat(blobs)
}
