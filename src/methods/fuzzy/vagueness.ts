import { meaningOf } from '../../model/criteria.js';
import { parentsIn } from '../../model/hierarchy.js';
import { type Entry, isVague, numberOf } from '../../model/value.js';
import { activeTable, type TableProblem } from '../common/problem.js';

/** Whether a value or a weight that takes part is a fuzzy number, or a word that its criterion's scale makes no number. */
export function holdsVagueValues(problem: TableProblem & { readonly weights?: ReadonlyMap<string, Entry> }): boolean {
  const table = activeTable(problem);
  const n = table.alternatives.length;
  const weights = table.criteria.map((id) => problem.weights?.get(id) ?? null);
  const isVagueCell = ([index, entry]: [number, Entry]): boolean => {
    const j = Math.floor(index / n);
    return numberOf(weights[j]) !== 0 && isVague(meaningOf(entry, problem.criteriaScales?.get(table.criteria[j])));
  };
  const parents = [...parentsIn(problem.criteriaHierarchy ?? []).values()];
  const parentWeights = parents.map((id) => (id === undefined ? null : (problem.weights?.get(id) ?? null)));
  return [...weights, ...parentWeights].some(isVague) || [...table.others].some(isVagueCell);
}
