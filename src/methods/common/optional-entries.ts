import type { Entry } from '../../model/value.js';
import { checkField, kinds } from './fields.js';
import { refuseUnknownCriteria, type TableProblem } from './problem.js';

/** What an optional port says of each of the criteria: `undefined` where it says nothing, or NA. */
export function optionalEntries<Port extends string>(
  problem: TableProblem & { readonly [P in NoInfer<Port>]?: ReadonlyMap<string, Entry> },
  port: Port,
  criteria: readonly string[],
): (Exclude<Entry, null> | undefined)[] {
  checkField(problem[port], port, kinds.values);
  const entries: ReadonlyMap<string, Entry> = problem[port] ?? new Map();
  refuseUnknownCriteria(problem, entries, port);
  return criteria.map((id) => entries.get(id) ?? undefined);
}
