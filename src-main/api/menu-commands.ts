/** What Electron's menu asks the window to do. */
export type MenuCommand =
  | 'new-day'
  | 'copy-day'
  | 'settings'
  | 'backups'
  | 'undo'
  | 'redo'
  | 'plan'
  | 'stop'
  | 'plans'
  | 'solver-detail'
  | 'shortcuts'
  | 'print'
  | 'export-pdf'
  | 'export-xlsx'
  | 'export-csv'
  | 'export-gpx'
  | 'export-geojson'
  | 'export-day'

/** The others would act on the day behind the dialog, without what the dialog has yet to save. */
export const worksInDialogs = (command: MenuCommand): boolean => ['undo', 'redo', 'stop'].includes(command)
