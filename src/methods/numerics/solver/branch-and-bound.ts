import type { Highs, Model } from 'highs';
import type { Monitor } from '../../../model/monitor.js';
import { modelData, OPTIONS } from './model-data.js';
import type { Programme } from './programme.js';
import type { Failure, Runtime } from './runtime.js';

export interface Search extends Monitor {
  /** On the clock of `performance.now()`. */
  readonly deadline: number;
  readonly presolve: boolean;
  /** A feasible point to improve on, by variable. */
  readonly start?: Float64Array;
}

/** The best point of a search, unchecked. */
export interface Incumbent {
  readonly objective: number;
  readonly values: Float64Array;
  /** The search has ended, so no point is better. */
  readonly optimal: boolean;
}

const MIP_OPTIONS = {
  ...OPTIONS,
  primal_feasibility_tolerance: 1e-9,
  dual_feasibility_tolerance: 1e-9,
  // Beside a large constant, a looser tolerance would swallow the ε of a strict inequality.
  mip_feasibility_tolerance: 1e-9,
  mip_rel_gap: 0,
  mip_abs_gap: 1e-9,
  // These take longer than they save on programmes of our size.
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
};

const FIRST_STINT_MS = 1000;

/**
 * HiGHS's search for integers. It holds the thread and cannot be resumed, so where a signal needs the event loop to
 * turn, it starts afresh in ever longer stints. The last stint is the whole search, so the answer does not depend on them.
 */
export async function branchAndBound(
  programme: Programme,
  runtime: Runtime,
  search: Search,
): Promise<Incumbent | Failure> {
  const { signal, deadline } = search;
  let best: Incumbent | undefined;
  for (let stint = signal ? FIRST_STINT_MS : Infinity; performance.now() < deadline; stint *= 3) {
    const model = runtime.call((highs) => highs.createModel());
    try {
      const until = Math.min(deadline, performance.now() + stint);
      const outcome = runtime.call((highs) => runOnce(highs, model, programme, { ...search, deadline: until }));
      if (typeof outcome === 'string' ? outcome !== 'timeout' : outcome.optimal) return outcome;
      if (typeof outcome === 'object' && outcome.objective < (best?.objective ?? Infinity)) best = outcome;
    } finally {
      runtime.release(model);
    }
    await new Promise((resume) => setTimeout(resume));
    signal?.throwIfAborted();
  }
  return best ?? 'timeout';
}

function runOnce(highs: Highs, model: Model, programme: Programme, search: Search): Incumbent | Failure {
  const { signal, onProgress, deadline, presolve, start } = search;
  const { modelStatus, callbackType } = highs.constants;
  model.options.set({ ...MIP_OPTIONS, presolve: presolve ? 'on' : 'off' });
  if (deadline < Infinity) model.options.set('time_limit', Math.max(1, deadline - performance.now()) / 1000);
  const integrality = Int32Array.from(programme.variables, ({ integer }) => Number(integer));
  model.passModel({ ...modelData(programme), integrality });
  if (start) model.setSolution({ colValue: start });
  model.run({
    [callbackType.mipInterrupt]: (event) => {
      const { mip_gap: gap = 1 } = event.data;
      onProgress?.(gap < 1 ? 1 - gap : 0);
      if (signal?.aborted) event.interrupt();
      return undefined;
    },
  });

  const status = model.getModelStatus();
  if (status === modelStatus.infeasible) return 'infeasible';
  if (status === modelStatus.unbounded || status === modelStatus.unboundedOrInfeasible) return 'unbounded';
  const optimal = status === modelStatus.optimal;
  if (!optimal && status !== modelStatus.timeLimit && status !== modelStatus.interrupted) return 'inaccurate';
  if (Number(model.info.get('primal_solution_status')) !== highs.constants.solutionStatus.feasible) return 'timeout';
  return { objective: model.getObjectiveValue(), values: model.getSolution().colValue, optimal };
}
