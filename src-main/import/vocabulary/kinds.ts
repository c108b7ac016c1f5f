// The fields of each kind of sheet, by canonical header: the snake case of the record's property.
import type { SheetKind, TwoEndedKind } from '../../api/import-choices.ts'
import { CUSTOMER_FIELDS, ZONE } from './customers.ts'
import { bySpelling, type Field, field } from './field.ts'
import { DEPOT_FIELDS, LOCKER_FIELDS, STATION_FIELDS } from './places.ts'
import { SHIPMENT_FIELDS, STREET_FIELDS } from './two-ends.ts'
import { VEHICLE, VEHICLE_FIELDS } from './vehicles.ts'

export const FIELDS: Record<SheetKind, Readonly<Record<string, Field>>> = {
  customers: CUSTOMER_FIELDS,
  depots: DEPOT_FIELDS,
  vehicles: VEHICLE_FIELDS,
  lockers: LOCKER_FIELDS,
  stations: STATION_FIELDS,
  streets: STREET_FIELDS,
  shipments: SHIPMENT_FIELDS,
  matrix: {
    from: field(
      'From',
      'reference',
      'from ID, origin, origin ID, source, von, de, origine, desde, origen, origem, van',
    ),
    to: field(
      'To',
      'reference',
      'to ID, destination, destination ID, target, nach, Ziel, vers, à, hasta, destino, para, naar',
    ),
    km: field(
      'Distance',
      'distance',
      `kilometres, kilometers, distances, dist, miles, metres, meters, Entfernung, Entfernungen, Distanz, Distanzen, Strecke,
      Distanzmatrix, Entfernungsmatrix, distancia, distancias, afstand, afstanden`,
    ),
    minutes: field(
      'Travel time',
      'duration',
      `min, duration, durations, time, times, driving time, seconds, hours, Minuten, Dauer, Zeit, Zeiten, Fahrzeit, Fahrzeiten,
      Zeitmatrix, durée, durées, temps, minutos, tiempo, tiempos, duración, tempo, tempos, duração, tijd, tijden, reistijd,
      reistijden, duur`,
    ),
  },
  settings: {
    setting: field('Setting', 'reference', 'key, parameter, Einstellung, paramètre, ajuste, definição, instelling'),
    value: field('Value', 'reference', 'Wert, valeur, valor, waarde'),
  },
  zones: { zone: ZONE, budget: field('Budget', 'amount', 'presupuesto, orçamento') },
  locks: {
    vehicle: field('Vehicle type', 'reference', VEHICLE),
    number: field('Vehicle number', 'amount'),
    stop: field('Stop', 'reference', 'stop ID'),
    locker: field('Locker', 'reference', 'locker ID'),
  },
}

/** Without these, a sheet of the kind says nothing. */
export const NEEDED_FIELDS: Partial<Record<SheetKind, readonly string[]>> = {
  matrix: ['from', 'to'],
  settings: ['setting', 'value'],
  zones: ['zone', 'budget'],
  locks: ['vehicle', 'stop'],
  shipments: ['id'],
}

/** Normalised headers that mean different things in different planners, with the field they may stand for. */
export const AMBIGUOUS: Partial<Record<SheetKind, Readonly<Record<string, string>>>> = {
  customers: {
    time: 'service_minutes',
    start: 'window_start',
    end: 'window_end',
    open: 'window_start',
    close: 'window_end',
    kapazitat: 'demand',
    capacity: 'demand',
    type: 'order_type',
    nextday: 'end_next_day',
  },
  streets: { time: 'service_minutes', start: 'from', end: 'to' },
  depots: { start: 'open', end: 'close' },
  vehicles: { start: 'shift_start', end: 'shift_end', cost: 'cost_per_km', quantity: 'count', weight: 'capacity' },
  lockers: { start: 'open', end: 'close', time: 'service_minutes' },
  stations: { start: 'open', end: 'close', time: 'service_minutes' },
}

/** Read for the address or for a check, and also kept as they are. */
export const ALSO_KEPT_FIELDS = new Set(['house_number', 'address_2', 'postcode', 'town', 'date'])

/** Words in the name of a file or a sheet. Earlier kinds go first: "depot-north-customers.csv" holds customers. */
export const KIND_WORDS = bySpelling<Exclude<SheetKind, TwoEndedKind>>({
  customers: `customer, orders, stops, deliveries, Kunden, Aufträge, Lieferungen, clients, commandes, livraisons, clientes,
    pedidos, entregas, encomendas, klanten, bestellingen, leveringen`,
  matrix: `distances, distance, times, durations, Entfernungen, Distanzen, Fahrzeiten, Distanzmatrix, Entfernungsmatrix,
    Zeitmatrix, matrice, durées, matriz, distancias, tiempos, tempos, afstanden, reistijden`,
  locks: '',
  vehicles:
    'vehicle, fleet, Fahrzeuge, Flotte, Fuhrpark, véhicules, vehículos, flota, veículos, frota, voertuigen, wagenpark',
  lockers: 'locker, Packstationen, Paketstationen, consignes, casiers, taquillas, cacifos, kluizen',
  stations: 'station, chargers, Ladestationen, Tankstellen, bornes, estaciones, estações, laadpalen',
  depots: 'depot, warehouses, Lager, entrepôts, depósitos, almacenes, armazéns, magazijnen',
  settings: 'Einstellungen, paramètres, ajustes, definições, instellingen',
  zones: 'Zonen, zonas',
})

export const propertyOf = (field: string): string => field.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())
export const fieldOf = (property: string): string => property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)
