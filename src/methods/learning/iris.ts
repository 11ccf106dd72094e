// IRIS (Dias, Mousseau, Figueira and Clímaco, 2002): ELECTRE TRI without vetoes, under all the weights that meet the examples.
import { refuse } from '../../model/errors.js';
import { checkpoints, type Monitor } from '../../model/monitor.js';
import { inconsistencyMessage, statementsToDrop } from '../numerics/solver/inconsistency.js';
import { exactly, Programme, type Row, type Term } from '../numerics/solver/programme.js';
import { Solver } from '../numerics/solver/solver.js';
import { grade, type Ramp } from '../outranking/blocks/pseudo-criteria.js';
import { VALUE_NOISE } from './fit.js';
import { GAP } from './mr-sort/exact.js';
import type { Named } from './robust/compatible-models.js';

export interface IrisProblem {
  /** By criterion. Their rows are the alternatives, and then the profiles from the worst. */
  readonly ramps: readonly Ramp[];
  readonly alternatives: number;
  readonly profiles: number;
  /** Between two levels, 0 being the worst category. */
  readonly examples: readonly (Named & { readonly row: number; readonly least: number; readonly most: number })[];
  /** On the weights, and then λ. */
  readonly constraints: readonly (Named & { readonly row: Row })[];
}

/** For each alternative, the worst and the best level that the pessimistic rule can give it, with λ from 0.5 to 1. */
export async function iris(
  { ramps, alternatives, profiles, examples, constraints }: IrisProblem,
  monitor: Monitor,
): Promise<[number, number][]> {
  const programme = new Programme();
  programme.constraint(
    exactly(1),
    ramps.map(() => [programme.variable(), 1]),
  );
  const lambda = programme.variable({ lower: 0.5, upper: 1 });
  /** The concordance of a with the profile below level h, less λ. */
  const surplus = (a: number, h: number): Term[] => [
    ...ramps.map((ramp, j): Term => [j, 1 - grade(ramp, a, alternatives + h - 1)]),
    [lambda, -1],
  ];
  const statements = [
    ...examples.map(({ row, least, most, ...named }) => ({
      ...named,
      rows: [
        ...(least > 0 ? [programme.constraint({ lower: 0 }, surplus(row, least))] : []),
        ...(most < profiles ? [programme.constraint({ upper: -GAP }, surplus(row, most + 1))] : []),
      ],
    })),
    ...constraints.map(({ row, ...named }) => ({ ...named, rows: [programme.constraint(...row)] })),
  ];
  const repair = await statementsToDrop(programme, statements, { signal: monitor.signal });
  if (repair.drop.length > 0) refuse(repair.drop[0].port, inconsistencyMessage(repair));

  const pause = checkpoints(monitor);
  return Solver.with(programme, { signal: monitor.signal }, async (solver) => {
    const ranges: [number, number][] = [];
    for (let a = 0; a < alternatives; a++) {
      await pause(a / alternatives);
      let highest = profiles;
      while (highest > 0 && (await solver.greatest(surplus(a, highest))).objective < -VALUE_NOISE) highest--;
      let lowest = highest;
      while (lowest > 0 && (await solver.least(surplus(a, lowest))).objective <= VALUE_NOISE - GAP) lowest--;
      ranges.push([lowest, highest]);
    }
    return ranges;
  });
}
