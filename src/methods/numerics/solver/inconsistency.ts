import type { Monitor } from '../../../model/monitor.js';
import { binary, free, Programme, type Term } from './programme.js';
import { SolverError } from './runtime.js';
import { Solver } from './solver.js';

/** Something that the user has said, as constraints that stand or fall together. */
export interface Statement {
  readonly rows: readonly number[];
}

export interface Repair<S> {
  /** In the order given. The rest are consistent, and none of these can be spared. */
  readonly drop: readonly S[];
  /** False if the time ran out before it was proved that fewer will not do. */
  readonly smallest: boolean;
}

/** Statements by their positions. */
type Positions = ReadonlySet<number>;

/** Tests subsets of the statements on one solver. */
export class StatementSwitch {
  private readonly bounds;
  private active: Positions;

  constructor(
    private readonly solver: Solver,
    private readonly statements: readonly Statement[],
  ) {
    this.bounds = [...solver.programme.constraints];
    this.active = new Set(statements.keys());
  }

  /** Leaves only these statements in force. */
  keep(kept: Iterable<number>): void {
    const active = new Set(kept);
    this.statements.forEach(({ rows }, s) => {
      if (active.has(s) === this.active.has(s)) return;
      for (const row of rows) this.solver.setBounds(row, active.has(s) ? this.bounds[row] : free);
    });
    this.active = active;
  }

  async consistent(kept: Iterable<number>): Promise<boolean> {
    this.keep(kept);
    return (await this.solver.solveIfFeasible()) !== undefined;
  }

  /** Some of these statements that cannot hold together, unless all of them can. */
  async conflictAmong(kept: readonly number[]): Promise<number[] | undefined> {
    if (await this.consistent(kept)) return undefined;
    if (!this.solver.conflict) return this.irreducible(kept);
    const rows = new Set(this.solver.conflict);
    return kept.filter((s) => this.statements[s].rows.some((row) => rows.has(row)));
  }

  /** Junker's QuickXplain: of statements that conflict with `base`, some that still do, none of which can be spared. */
  async irreducible(candidates: readonly number[], base: readonly number[] = [], test = true): Promise<number[]> {
    if (test && !(await this.consistent(base))) return [];
    if (candidates.length <= 1) return [...candidates];
    const half = candidates.length >> 1;
    const [first, second] = [candidates.slice(0, half), candidates.slice(half)];
    const late = await this.irreducible(second, [...base, ...first]);
    return [...(await this.irreducible(first, [...base, ...late], late.length > 0)), ...late];
  }
}

/**
 * A smallest set of statements without which the programme is feasible: none, if it is so already. Conflicts are
 * collected until a smallest set that meets them all is enough (Parker and Ryan, 1996). That needs no large constant,
 * so the unknowns may be unbounded, or integers. A programme that fails without any statement is a `SolverError`.
 */
export function statementsToDrop<S extends Statement>(
  programme: Programme,
  statements: readonly S[],
  { signal, timeLimit = 10 }: Pick<Monitor, 'signal'> & { readonly timeLimit?: number } = {},
): Promise<Repair<S>> {
  const deadline = performance.now() + 1000 * timeLimit;
  const allBut = (dropped: Positions): number[] => [...statements.keys()].filter((s) => !dropped.has(s));

  return Solver.with(programme.copy(), { signal }, async (solver) => {
    solver.setObjective([]);
    const subsets = new StatementSwitch(solver, statements);
    const conflicts: number[][] = [];
    const blame = new Int32Array(statements.length);

    /** Drops the most blamed member of each further conflict, and then takes back what it can. */
    const completed = async (start: Positions): Promise<Positions> => {
      const dropped = new Set(start);
      for (let conflict; (conflict = await subsets.conflictAmong(allBut(dropped)));) {
        if (conflict.length === 0) throw new SolverError('infeasible');
        conflicts.push(conflict);
        for (const s of conflict) blame[s]++;
        dropped.add(conflict.reduce((worst, s) => (blame[s] >= blame[worst] ? s : worst)));
      }
      for (const s of [...dropped]) {
        dropped.delete(s);
        const conflict = await subsets.conflictAmong(allBut(dropped));
        if (!conflict) continue;
        conflicts.push(conflict);
        dropped.add(s);
      }
      return dropped;
    };

    let best = await completed(new Set());
    let smallest = best.size <= 1;
    while (!smallest) {
      const cover = await smallestCover(conflicts, statements.length, signal, deadline);
      if (!cover) break;
      const repair = cover.size < best.size ? await completed(cover) : best;
      if (repair.size < best.size) best = repair;
      smallest = best.size <= cover.size;
    }
    return { drop: statements.filter((_, s) => best.has(s)), smallest };
  });
}

/** The fewest statements among which every conflict has a member, unless the time runs out. */
async function smallestCover(
  conflicts: readonly number[][],
  count: number,
  signal: Monitor['signal'],
  deadline: number,
): Promise<Positions | undefined> {
  const programme = new Programme();
  for (let s = 0; s < count; s++) programme.variable({ ...binary, cost: 1 });
  for (const conflict of conflicts)
    programme.constraint(
      { lower: 1 },
      conflict.map((s): Term => [s, 1]),
    );
  const timeLimit = (deadline - performance.now()) / 1000;
  try {
    const { values } = await Solver.with(programme, { signal, timeLimit }, (solver) => solver.solve());
    return new Set([...values.keys()].filter((s) => values[s] === 1));
  } catch (error) {
    if (error instanceof SolverError && error.failure === 'timeout') return undefined;
    throw error;
  }
}

/** The refusal of inconsistent statements, in the same words everywhere. */
export function inconsistencyMessage(
  { drop, smallest }: Repair<{ readonly name: string }>,
  what = 'statements',
): string {
  const set = smallest ? 'A smallest set to drop' : 'A set to drop (the search for a smaller one ran out of time)';
  return `the ${what} are inconsistent. ${set}: ${drop.map(({ name }) => name).join('; ')}.`;
}
