// The members of a group, and how much each one's vote counts.
import { InvalidInputError, LimitError, quote, refuse } from '../../model/errors.js';
import type { PerformanceTable } from '../../model/performance-table.js';
import { didYouMean } from '../../model/suggest.js';
import type { Entry } from '../../model/value.js';
import { Vector } from '../../model/vector.js';
import { checkField, kinds } from '../common/fields.js';
import { numbersFor } from '../common/problem.js';
import { shares } from '../numerics/statistics.js';

export interface Group {
  readonly tablesByMember?: ReadonlyMap<string, PerformanceTable>;
  /** A row for each member. */
  readonly weightsByMember?: PerformanceTable;
  /** By default all count the same. */
  readonly votingWeights?: ReadonlyMap<string, Entry>;
}

/** Each member's share of the vote, without those who have none. */
export function votesOf(ids: Iterable<string>, votingWeights: Group['votingWeights']): Vector {
  checkField(votingWeights, 'votingWeights', kinds.values);
  const members = [...new Set(ids)];
  for (const id of votingWeights?.keys() ?? [])
    if (!members.includes(id)) refuse('votingWeights', `${quote(id)} is not a member.${didYouMean(id, members)}`);
  const votes = votingWeights?.size
    ? numbersFor(members, votingWeights, 'votingWeights', 'voting weight')
    : new Float64Array(members.length).fill(1);
  votes.forEach((vote, e) => {
    if (vote < 0) refuse('votingWeights', `the voting weight of ${quote(members[e])} is ${vote}; expected 0 or more.`);
  });
  const voters = members.filter((_, e) => votes[e] > 0);
  if (voters.length === 0) refuse('votingWeights', 'all voting weights are 0.');
  return new Vector(voters, shares(votes.filter((vote) => vote > 0)));
}

/** The entries in a member's row of `weightsByMember`, if there is one. */
export function weightsOfMember({ weightsByMember: table }: Group, member: string): Map<string, Entry> | undefined {
  const i = table?.alternatives.indexOf(member) ?? -1;
  if (!table || i < 0) return undefined;
  return new Map(
    table.criteria.flatMap((id, j): [string, Entry][] => {
      const entry = table.entryAt(i, j);
      return entry === undefined ? [] : [[id, entry]];
    }),
  );
}

/** Throws again what went wrong with a member's data, and says whose it is. `ports` are the member's own, by common name. */
export function blameMember(
  member: string,
  error: unknown,
  ports: Readonly<Record<string, string | undefined>>,
): never {
  if (!(error instanceof InvalidInputError)) throw error;
  const Refusal = error instanceof LimitError ? LimitError : InvalidInputError;
  const { port } = error.place;
  throw new Refusal(`for ${quote(member)}, ${error.message}`, { ...error.place, port: ports[port ?? ''] ?? port });
}
