import { analyseLp } from '../../core/sensitivity/analysis.ts'
import { lpTables, type Table } from '../../core/sensitivity/tables.ts'
import type { Names } from '../../core/words/names.ts'
import { statedOf } from '../../core/words/stated.ts'
import { type Solved, traitsIn } from '../../scene/oracle/solved.ts'

/** The Statement has the dual LP, so of that table only the notes are given. */
export function sensitivityTables(solved: Solved, names: Names): Table[] {
  if (!solved.program || !traitsIn(solved).isLinear) return []
  const stated = statedOf(solved.program)
  return lpTables(analyseLp(stated), stated, names).map((table) =>
    table.columns.length ? table : { ...table, rows: [] },
  )
}
