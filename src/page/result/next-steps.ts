// What a result hands on to another method.
import type { ServiceForm } from '../../engine/describe-form.js';
import { lineOf } from '../problem/grid.js';
import { weightedGroupsIn, WEIGHTS_LINE } from '../problem/groups.js';
import { type Problem, withContent, withParameter, withParts } from '../problem/problem.js';
import { settingsOf } from '../problem/request.js';
import type { Run } from './run.js';

/** Those of a weighting method, if the report holds them all. In a hierarchy, a problem holds the local ones. */
export function weightsIn({ service, report }: Run): Record<string, unknown> | undefined {
  const [port] = ['localWeights', 'weights'].filter((name) => report.tables.some(({ ports }) => ports.includes(name)));
  const table = report.tables.find(({ ports }) => ports.includes(port));
  if (service.purpose !== 'weigh' || !table || table.rowCount > table.rows.length) return undefined;
  return Object.fromEntries(table.rows.map((row) => [row[0], row[table.header.indexOf(port, 1)]]));
}

const MEMBERS_KEY = 'performanceTable weightsByMember';

/** The problem for a service that runs this method for each member. The present weights are the first member's. */
export function forGroup({ service, problem }: Run, group: ServiceForm): Problem {
  const groups = weightedGroupsIn(problem);
  const columns = [...problem.sheet.columns, ...groups];
  const cells = [
    ...lineOf(problem.sheet, WEIGHTS_LINE),
    ...groups.map((id) => problem.groups.get(id)?.[WEIGHTS_LINE] ?? ''),
  ];
  const rows = [
    { id: 'Me', cells },
    { id: '', cells: cells.map(() => '') },
  ];
  const members = problem.others.get(MEMBERS_KEY) ?? [{ columns, rows }];
  const settings = { port: 'methodParameters', tag: 'programParameters', form: settingsOf(problem, service) } as const;
  const filled = withParts(withContent(problem, MEMBERS_KEY, members), [settings]);
  return withParameter(filled, group, 'method', service.name);
}
