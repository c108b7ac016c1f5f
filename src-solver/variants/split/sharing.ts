// Shares orders among the routes that visit them, by maximum flow (Balster et al. 2023, 3).

export interface Carrier {
  readonly customers: readonly number[]
  readonly room: number
}

export interface Sharing {
  /** By carrier, what it takes to each of its customers. */
  readonly amounts: number[][]
  /** Groups of customers who need more than all their carriers hold. No two share a carrier. Empty if all is carried. */
  readonly shortGroups: number[][]
}

interface Call {
  readonly carrier: number
  readonly position: number
}

/** Amounts below `negligible` count as nothing, for rooms that are not whole. */
export function shareOut(needs: readonly number[], carriers: readonly Carrier[], negligible: number = 0): Sharing {
  const amounts = carriers.map(({ customers }) => customers.map(() => 0))
  const rooms = carriers.map(({ room }) => room)
  const calls = needs.map((): Call[] => [])
  carriers.forEach(({ customers }, carrier) =>
    customers.forEach((customer, position) => calls[customer].push({ carrier, position })),
  )

  /** Brings the customer more, by the shortest chain of carriers that hand orders on. If none has room, lists who was asked. */
  const bringMore = (first: number, wanted: number): number | number[] => {
    const handovers = new Map<number, { from: Call; to: Call } | null>([[first, null]])
    const asked = new Set<number>()
    for (const customer of handovers.keys()) {
      for (const call of calls[customer]) {
        const { carrier } = call
        if (asked.has(carrier)) continue
        asked.add(carrier)
        if (rooms[carrier] <= negligible) {
          carriers[carrier].customers.forEach((other, position) => {
            if (!handovers.has(other) && amounts[carrier][position] > negligible)
              handovers.set(other, { from: { carrier, position }, to: call })
          })
          continue
        }
        const chain: { from: Call; to: Call }[] = []
        for (let step = handovers.get(customer); step;) {
          chain.push(step)
          step = handovers.get(carriers[step.to.carrier].customers[step.to.position])
        }
        const amount = Math.min(
          wanted,
          rooms[carrier],
          ...chain.map(({ from }) => amounts[from.carrier][from.position]),
        )
        rooms[carrier] -= amount
        amounts[carrier][call.position] += amount
        for (const { from, to } of chain) {
          amounts[from.carrier][from.position] -= amount
          amounts[to.carrier][to.position] += amount
        }
        return amount
      }
    }
    return [...handovers.keys()]
  }

  // Whoever was asked in vain has only full carriers that serve no one else, so no later chain can help.
  let shortGroups: number[][] = []
  needs.forEach((need, customer) => {
    while (need > negligible) {
      const brought = bringMore(customer, need)
      if (typeof brought !== 'number') return void (shortGroups = joined(shortGroups, brought))
      need -= brought
    }
  })
  return { amounts, shortGroups }
}

function joined(groups: readonly number[][], added: readonly number[]): number[][] {
  const members = new Set(added)
  const meets = (group: readonly number[]): boolean => group.some((customer) => members.has(customer))
  return [...groups.filter((group) => !meets(group)), [...new Set([...added, ...groups.filter(meets).flat()])]]
}
