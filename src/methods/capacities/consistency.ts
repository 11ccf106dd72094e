// The refusal of statements that no capacity meets.
import { refuse } from '../../model/errors.js';
import type { Monitor } from '../../model/monitor.js';
import { inconsistencyMessage, statementsToDrop } from '../numerics/solver/inconsistency.js';
import { free, Programme, type Row, type Term } from '../numerics/solver/programme.js';
import { SolverError } from '../numerics/solver/runtime.js';
import { type Coalition, type Gain, membersOfMask } from './capacity.js';

export interface StatedRow {
  readonly name: string;
  readonly port: string;
  readonly row: Row;
}

interface Constraints {
  /** The first unknowns are the terms on these. */
  readonly sets: readonly Coalition[];
  readonly size: number;
  /** What holds whatever is stated, besides monotonicity. */
  readonly rows: readonly Row[];
  readonly stated: readonly StatedRow[];
}

/** A gain as a sum of the terms on `sets`. */
export function gainTerms(sets: readonly Coalition[], { criterion, over }: Omit<Gain, 'value'>): Term[] {
  const terms: Term[] = [];
  sets.forEach((set, s) => {
    if (set.includes(criterion) && set.every((j) => j === criterion || over.includes(j))) terms.push([s, 1]);
  });
  return terms;
}

function requireMonotone(programme: Programme, sets: readonly Coalition[]): void {
  const n = sets.filter(({ length }) => length === 1).length;
  if (sets.some(({ length }) => length > 2)) {
    for (let mask = 0; mask < 2 ** n; mask++) {
      const over = membersOfMask(mask, n);
      for (let criterion = 0; criterion < n; criterion++) {
        if (!over.includes(criterion)) programme.constraint({ lower: 0 }, gainTerms(sets, { criterion, over }));
      }
    }
    return;
  }
  // With pairs only, each criterion's own term must cover the negative parts of its pairs.
  const covers = sets.slice(0, n).map((_, i) => programme.constraint({ lower: 0 }, [[i, 1]]));
  sets.slice(n).forEach((pair, p) => {
    const part = programme.variable(
      {},
      pair.map((i): Term => [covers[i], -1]),
    );
    programme.constraint({ lower: 0 }, [
      [part, 1],
      [n + p, 1],
    ]);
  });
}

/** Names a smallest set of statements to drop. */
export async function refuseInconsistent(
  { sets, size, rows, stated }: Constraints,
  {
    additivity,
    words,
  }: { readonly additivity: number; readonly words: { readonly additivity: string; readonly lead: string } },
  { signal }: Monitor,
): Promise<never> {
  const programme = new Programme();
  for (let j = 0; j < size; j++) programme.variable(free);
  for (const row of rows) programme.constraint(...row);
  requireMonotone(programme, sets);
  const statements = stated.map(({ name, port, row }) => ({ name, port, rows: [programme.constraint(...row)] }));
  const repair = await statementsToDrop(programme, statements, { signal });
  if (repair.drop.length === 0) throw new SolverError('inaccurate');
  return refuse(
    repair.drop[0].port,
    `no capacity fits with ${words.additivity} ${additivity}: ${inconsistencyMessage(repair)} A larger ${words.additivity} or a smaller ${words.lead} may help.`,
  );
}
