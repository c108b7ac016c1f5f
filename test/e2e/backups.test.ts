import { truncateSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { WORKSPACE_FILE } from '../../src-main/store/workspace.ts'
import { TINY_DAY } from '../main/support/days.ts'
import { seriousFindings } from './support/accessibility.ts'
import { eventually, windowTests } from './support/fixture.ts'

const test = windowTests()

test('a deleted day comes back from a backup, and so does a damaged workspace', async ({ app, restart }) => {
  const { page } = app
  const customers = () => app.tab('Customers').innerText()
  await app.openDay(TINY_DAY)
  await app.dayMenu.click()
  await app.button('Backups…').click()
  await app.button('Back up now').click()
  await app.dialog.getByRole('row', { name: /By hand 1 day/ }).waitFor()
  await app.button('Done').click()

  await app.dayMenu.click()
  await app.button('Rename, move or delete this day…').click()
  await app.button('Delete…').click()
  await app.button('Delete for good').click()
  await app.button('Backups').click()
  await app.dialog
    .getByRole('row', { name: /By hand/ })
    .getByRole('radio')
    .check()
  expect(await seriousFindings(page)).toEqual([])
  await app.button('Restore').click()
  await eventually(customers).toContain('3')

  await restart((dataFolder) => truncateSync(join(dataFolder, WORKSPACE_FILE), 10_000))
  await page.getByRole('alert').getByText('The workspace is damaged. It was left as it is.').waitFor()
  await page
    .getByRole('row', { name: /By hand/ })
    .getByRole('radio')
    .check()
  expect(await seriousFindings(page)).toEqual([])
  await app.button('Restore this backup').click()
  await eventually(customers).toContain('3')
})
