import type { ApiEvent, ParsedRequestOf, Responses } from '../api/contract.ts'
import type { BackupResponses } from '../api/methods/backups.ts'
import type { WorkspaceKeeper } from './workspace-keeper.ts'

type BackupHandlers = {
  readonly [M in keyof BackupResponses]: (request: ParsedRequestOf<M>) => Responses[M] | Promise<Responses[M]>
}

/** Unlike the other handlers, these also answer while there is no workspace. */
export function backupHandlers(keeper: WorkspaceKeeper, announce: (event: ApiEvent) => void): BackupHandlers {
  return {
    getWorkspaceStatus: () => keeper.status(),

    listBackups: () => keeper.backups.list(),

    makeBackup() {
      keeper.context().workspace.backUp()
      return null
    },

    async restoreBackup({ backupId }) {
      await keeper.restore(backupId)
      announce({ type: 'workspace-replaced' })
      return null
    },
  }
}
