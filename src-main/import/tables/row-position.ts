import { mergeChoices, type SheetChoices } from '../../api/import-choices.ts'
import type { Position } from '../../travel/great-circle.ts'
import type { CellReader } from '../cell-reader.ts'
import { CellError } from '../cells/cell-error.ts'
import { parseDegrees, splitPosition } from '../cells/coordinates.ts'
import type { SheetRow } from '../sheet.ts'

export interface WrittenPosition extends Position {
  /** It is a position only the other way round, and is given here that way. */
  readonly isBackwards: boolean
}

export const positionField = (cells: CellReader, row: SheetRow): string =>
  cells.has('coordinates') && cells.isEmpty(row, 'lat') ? 'coordinates' : 'lat'

export function readPosition(cells: CellReader, row: SheetRow): WrittenPosition | undefined {
  if (cells.isEmpty(row, 'lat') !== cells.isEmpty(row, 'lon')) {
    const missing = cells.isEmpty(row, 'lat') ? 'lat' : 'lon'
    const remedy = cells.has(missing)
      ? 'Give both latitude and longitude.'
      : `Name the other one's column "${cells.headerOf(missing)}".`
    cells.refuse(row, missing, 'The row has only one of its two coordinates.', remedy)
    return undefined
  }
  const isOneCell = positionField(cells, row) === 'coordinates'
  const texts = isOneCell
    ? cells.parse(row, 'coordinates', splitPosition)
    : [cells.text(row, 'lat'), cells.text(row, 'lon')]
  if (!texts || (!isOneCell && cells.isEmpty(row, 'lat'))) return undefined
  if (isOneCell && cells.mapping.fields.get('coordinates')?.unit === 'lon-lat') texts.reverse()

  const position = tryPosition(texts, false) ?? tryPosition(texts.toReversed(), true)
  if (position) return position
  for (const [at, axis] of (['lat', 'lon'] as const).entries()) {
    cells.parse(row, isOneCell ? 'coordinates' : axis, () => parseDegrees(texts[at], axis))
  }
  return undefined
}

function tryPosition([lat, lon]: readonly string[], isBackwards: boolean): WrittenPosition | undefined {
  try {
    return { lat: parseDegrees(lat, 'lat'), lon: parseDegrees(lon, 'lon'), isBackwards }
  } catch (error) {
    if (error instanceof CellError) return undefined
    throw error
  }
}

export function swappingColumns(cells: CellReader): SheetChoices {
  const { fields } = cells.mapping
  const [lat, lon, both] = [fields.get('lat'), fields.get('lon'), fields.get('coordinates')]
  return mergeChoices([
    lat && lon
      ? { columns: { [lat.index]: { field: cells.headerOf('lon') }, [lon.index]: { field: cells.headerOf('lat') } } }
      : {},
    both ? { columns: { [both.index]: { unit: both.unit === 'lon-lat' ? 'lat-lon' : 'lon-lat' } } } : {},
  ])
}

export function swappingCells(cells: CellReader, row: SheetRow): SheetChoices {
  if (positionField(cells, row) === 'lat')
    return cells.writing(row, { lat: cells.text(row, 'lon'), lon: cells.text(row, 'lat') })
  return cells.writing(row, { coordinates: splitPosition(cells.text(row, 'coordinates')).reverse().join('; ') })
}

export const clearingPosition = (cells: CellReader, row: SheetRow): SheetChoices =>
  cells.writing(row, { lat: '', lon: '', coordinates: '' })
