/** The rules that an ordinary day does without. Each has columns in one table or in several. */
export const RULES = {
  lockers: { title: 'Parcel lockers', hint: 'Who may get their order in a locker, and at what price.' },
  workingTime: { title: 'Working time', hint: 'A cost per hour, and the longest time from departure to return.' },
  break: { title: "Driver's break", hint: 'A length within a window, for the routes that work through it.' },
  skills: { title: 'Skills', hint: 'What a customer requires of the vehicle, such as a tail lift.' },
  access: { title: 'Site access', hint: 'The only vehicle types that may call at a customer.' },
  pins: { title: 'Pins and locks', hint: 'Stops held to a vehicle, and routes held as they are.' },
  optional: { title: 'Optional customers', hint: 'A penalty at which a customer may be left out.' },
  dimensions: { title: 'Volume and pallets', hint: 'Further limits on a load, beside its weight.' },
  pickups: { title: 'Pickups', hint: 'Goods to bring back, collected after the deliveries.' },
  uncertainty: { title: 'Uncertain orders', hint: 'How much larger an order may be. The settings say how many are.' },
  split: { title: 'Split orders', hint: 'Orders that several vehicles may share, also those larger than any.' },
  pairs: { title: 'Pickup and delivery pairs', hint: 'Goods collected at one customer for another.' },
  hubs: { title: 'Hubs', hint: 'Depots that trucks supply, and that vans deliver from.' },
  ends: { title: 'Where routes end', hint: 'At another depot, or at the last stop.' },
  limits: { title: 'Route limits', hint: 'The most stops and the longest distance.' },
  reloading: { title: 'Second trips', hint: 'Loading again, at the home depot or at any.' },
  range: { title: 'Range', hint: 'How far a vehicle goes before it needs a station.' },
  build: {
    title: 'Speed and size',
    hint: "A slower or quicker type, and its weight and height for a road map's limits.",
  },
} as const

export type RuleName = keyof typeof RULES
