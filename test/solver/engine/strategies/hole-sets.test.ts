import { describe, expect, it } from 'vitest'
import { RunningHoleSet } from '../../../../src-solver/engine/strategies/labelling/hole-sets.ts'
import { NONE } from '../../../../src-solver/engine/strategies/labelling/labels.ts'

/** A path is written as in the papers: its last tasks, oldest first, then its last task of the second family. */
function intersection(...paths: string[]): string[] {
  const length = paths[0].length - 1
  const codes = (path: string) => [...path].map((task) => (task === '.' ? NONE : task.charCodeAt(0)))
  const holes = new RunningHoleSet(length)
  holes.reset()
  for (const path of paths) {
    const history = [...codes(path.slice(0, length)).reverse(), ...codes(path.slice(length))]
    holes.intersect(Int32Array.from([...history, ...history.map(() => NONE)]), 0, history.length)
  }
  return holes.forms
    .map((form) => form.map((task) => (task === NONE ? '.' : String.fromCharCode(task))).join(''))
    .sort()
}

const forms = (list: string) => list.trim().split(/\s+/).sort()

describe('hole sets', () => {
  it.each([
    ['ab', 'a. b. .b'],
    ['ba', 'a. b.'],
    ['ac', 'a. bc cb'],
    ['bc', 'ac b. cb'],
    ['cb', 'b. .b'],
    ['ca', 'a. ba cb'],
    ['cd', 'ad bd cb db'],
  ])('intersect (ab) and (%s) as in Table 1 of Irnich and Villeneuve', (other, expected) => {
    expect(intersection('ab.', `${other}.`)).toEqual(forms(expected).map((form) => `${form}.`))
  })

  it('give Example 1 of Bode and Irnich', () => {
    expect(intersection('abcα')).toEqual(forms('...α a... b... .b.. c... .c.. ..c.'))
  })

  it('give their Example 2, with the form (a,·,·)(·) that it omits in place of those that this includes', () => {
    const printed = forms(`
      a..α .a.α d..α .d.α ..dα a..β b..β .b.β c..β .c.β ..cβ
      ad.. a.d. ba.. bd.. b.d. ab.. db.. .bd. ca.. cd.. c.d. ac.. dc.. .cd. a.c. .ac. d.c. .dc.`)
    expect(intersection('abcα', '.adβ')).toEqual(['a...', ...printed.filter((form) => form[0] !== 'a')].sort())
  })

  it('reach the twelve forms of their Example 3', () => {
    expect(intersection('abα', 'cdβ', 'efγ')).toEqual(forms('adγ bdγ cbγ dbγ cfα dfα edα fdα afβ bfβ ebβ fbβ'))
  })

  it('let one rival with the same predecessor dominate under 2-cycle elimination, or two with different ones', () => {
    const survives = (own: number, ...rivals: number[]) => {
      const holes = new RunningHoleSet(2)
      holes.reset()
      for (const rival of rivals) holes.intersect(Int32Array.of(9, rival, NONE, 9, own, NONE), 0, 3)
      return !holes.isEmpty
    }
    expect([survives(1, 1), survives(1, 2), survives(1, 2, 2), survives(1, 2, 3)]).toEqual([false, true, true, false])
  })
})
