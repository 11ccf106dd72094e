// Groups of criteria. A criterion names its group on a line of the sheet, and the group has a weight and a group in turn.
import { canonicalId } from '../../model/ids.js';
import { isFilled, lineOf } from './grid.js';
import type { Problem } from './problem.js';

export const HIERARCHY_KEY = 'criteriaHierarchy criteriaHierarchy';
export const WEIGHTS_KEY = 'criteriaValues weights';
export const PARENT_LINE = `${HIERARCHY_KEY}/parent`;
export const WEIGHTS_LINE = `${WEIGHTS_KEY}/value`;

/** The groups that have cells on the lines of an input: only the weights and the hierarchy itself speak of them. */
export function groupsIn({ sheet, groups }: Problem, key = HIERARCHY_KEY): string[] {
  if (key !== HIERARCHY_KEY && key !== WEIGHTS_KEY) return [];
  const ids = new Set(lineOf(sheet, PARENT_LINE).map(canonicalId));
  for (const id of ids) ids.add(canonicalId(groups.get(id)?.[PARENT_LINE] ?? ''));
  return [...ids].filter((id) => isFilled(id) && !sheet.columns.includes(id));
}

/** The group of each criterion and group that is in one, wherever the hierarchy is edited. */
export function parentsOf(problem: Problem): Map<string, string> {
  const { sheet, groups, others } = problem;
  const own = others.get(HIERARCHY_KEY);
  const pairs =
    typeof own === 'object'
      ? own[0].rows.map(({ id, cells }) => [id, cells[0]])
      : [
          ...lineOf(sheet, PARENT_LINE).map((parent, j) => [sheet.columns[j], parent]),
          ...groupsIn(problem).map((id) => [id, groups.get(id)?.[PARENT_LINE] ?? '']),
        ];
  return new Map(pairs.filter((pair) => pair.every(isFilled)).map(([id, parent]) => [id, canonicalId(parent)]));
}

/** While no group has a weight, those of the criteria count in the whole. */
export function hasLocalWeights(problem: Problem): boolean {
  return groupsIn(problem).some((id) => isFilled(problem.groups.get(id)?.[WEIGHTS_LINE] ?? ''));
}

export const weightedGroupsIn = (problem: Problem): string[] => (hasLocalWeights(problem) ? groupsIn(problem) : []);

export function withGroupText(problem: Problem, id: string, line: string, text: string): Problem {
  return { ...problem, groups: new Map(problem.groups).set(id, { ...problem.groups.get(id), [line]: text }) };
}
