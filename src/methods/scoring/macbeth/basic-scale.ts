import { compareIds } from '../../../model/ids.js';
import type { Monitor } from '../../../model/monitor.js';
import { StatementSwitch } from '../../numerics/solver/inconsistency.js';
import { exactly, Programme, type Term } from '../../numerics/solver/programme.js';
import { Solver } from '../../numerics/solver/solver.js';
import { describeJudgement, EXTREME, type Judgement, type Reject } from './judgements.js';

function difference(more: number, less: number): Term[] {
  return [
    [more, 1],
    [less, -1],
  ];
}

/** The programme of Bana e Costa, De Corte and Vansnick. Its first unknowns are the values of the options. */
function programmeOf(
  judgements: readonly Judgement[],
  count: number,
): { programme: Programme; top: number; statements: { rows: number[] }[] } {
  const programme = new Programme();
  for (let k = 0; k < count; k++) programme.variable();
  const top = programme.variable({ cost: 1 });
  for (let k = 0; k < count; k++) programme.constraint({ lower: 0 }, difference(top, k));
  // The lower end of category c is the unknown top + c.
  programme.variable(exactly(1));
  for (let c = 2; c <= EXTREME; c++) programme.constraint({ lower: 1 }, difference(programme.variable(), top + c - 1));

  const statements = judgements.map(({ a, b, least, most }) => {
    if (most === 0) return { rows: [programme.constraint(exactly(0), difference(a, b))] };
    const rows = [programme.constraint({ lower: 0 }, [...difference(a, b), [top + least, -1]])];
    if (most < EXTREME) rows.push(programme.constraint({ upper: -1 }, [...difference(a, b), [top + most + 1, -1]]));
    return { rows };
  });
  return { programme, top, statements };
}

/** The shortest scale that meets the judgements. A value that they leave open goes to the middle of its range. */
export function basicScaleOf(
  judgements: readonly Judgement[],
  options: readonly string[],
  reject: Reject,
  { signal }: Monitor,
): Promise<Float64Array> {
  const { programme, top, statements } = programmeOf(judgements, options.length);
  return Solver.with(programme, { signal }, async (solver) => {
    const shortest = await solver.solveIfFeasible();
    if (!shortest) {
      const conflict = await new StatementSwitch(solver, statements).irreducible([...statements.keys()]);
      const named = conflict.map((s) => describeJudgement(judgements[s], options));
      return reject(`these judgements cannot hold together, so change one of them: ${named.join('; ')}.`);
    }
    solver.setVariableBounds(top, exactly(shortest.objective));
    const scale = new Float64Array(options.length);
    for (const k of [...options.keys()].sort((a, b) => compareIds(options[a], options[b]))) {
      const least = (await solver.least([[k, 1]])).objective;
      const greatest = (await solver.greatest([[k, 1]])).objective;
      scale[k] = (least + greatest) / 2;
      solver.setVariableBounds(k, exactly(scale[k]));
    }
    return scale;
  });
}
