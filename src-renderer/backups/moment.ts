import type { Backup } from '../../src-main/api/methods/backups.ts'
import { formatDate, formatTime } from '../ui/format.ts'

/** When the backup was made, on this computer's clock. */
export function momentOf({ madeAt }: Backup): string {
  const made = new Date(madeAt)
  const date = new Date(made.getTime() - made.getTimezoneOffset() * 60_000).toISOString().slice(0, 10)
  return `${formatDate(date)}, ${formatTime(made.getHours() * 3600 + made.getMinutes() * 60)}`
}
