// The sentences of the outputs that all families share.
import type { Entry } from '../../model/value.js';
import type { VersatileAssignments } from '../../model/versatile-assignments.js';
import { count, counted, listed, named, percent } from '../../model/words.js';
import type { Declaration } from '../service.js';
import { numbersIn } from './charts.js';
import type { Solved } from './presentation.js';

/** The service's own finding, or else that of its first output that has one. */
export function findingOf({ finding, outputs }: Declaration, solved: Solved | undefined): string | undefined {
  if (!solved) return undefined;
  if (finding) return finding(solved.result as never, solved as never);
  const port = Object.keys(outputs).find((name) => {
    const { finding, step } = outputs[name].traits;
    return finding && !step && solved.has(name);
  });
  return port && outputs[port].traits.finding?.(solved.result[port] as never, solved);
}

export function winnersOf(ranks: ReadonlyMap<string, number>): string[] {
  return [...ranks.keys()].filter((id) => ranks.get(id) === 1);
}

export function whoRanksFirst(ranks: ReadonlyMap<string, number>): string | undefined {
  const winners = winnersOf(ranks);
  if (winners.length === 0) return undefined;
  return `${listed(winners)} ${winners.length === 1 ? 'ranks first' : 'share the first rank'}.`;
}

export function whatWeighsMost(entries: ReadonlyMap<string, Entry>): string | undefined {
  const weights = [...(numbersIn(entries) ?? [])];
  const total = weights.reduce((sum, [, weight]) => sum + weight, 0);
  if (!(total > 0)) return undefined;
  const most = weights.reduce((top, [, weight]) => Math.max(top, weight), 0);
  const heaviest = weights.filter(([, weight]) => weight >= most * (1 - 1e-9)).map(([id]) => id);
  if (heaviest.length === 1) return `${heaviest[0]} weighs most, with ${percent(most / total)} of the total.`;
  if (heaviest.length === weights.length) return `All ${count(weights.length)} criteria weigh the same.`;
  return `${listed(heaviest)} weigh most, with ${percent(most / total)} of the total each.`;
}

/** A clause for each category, which names its members if they are few. */
export function whoGoesWhere(assignments: VersatileAssignments): string | undefined {
  const members = new Map<string, string[]>();
  for (const id of assignments.getAlternatives()) {
    const target = Array.from(assignments.getCategoriesOf(id) ?? [], (category) => named([category])).join(' or ');
    if (!members.get(target)?.push(id)) members.set(target, [id]);
  }
  const clauses = Array.from(members, ([target, ids]) => {
    const who = ids.length > 4 ? counted(ids.length, 'alternative') : listed(ids);
    return `${who} ${ids.length === 1 ? 'goes' : 'go'} to ${target}`;
  });
  if (clauses.length > 8) return `The alternatives go to ${count(clauses.length)} different categories.`;
  return clauses.length > 0 ? `${clauses.join('; ')}.` : undefined;
}
