import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { parseNumeral } from '../../formats/table/cells/numeral.js';
import { percent } from '../../model/words.js';
import { Messages } from '../components/messages.js';
import { fieldsOf } from '../problem/fields.js';
import { lineOf, withText } from '../problem/grid.js';
import {
  hasLocalWeights,
  parentsOf,
  weightedGroupsIn,
  WEIGHTS_KEY,
  WEIGHTS_LINE,
  withGroupText,
} from '../problem/groups.js';
import type { Problem } from '../problem/problem.js';
import type { LiveRun } from '../workspace/use-live-run.js';
import type { Run } from './run.js';

const MOST_SLIDERS = 40;

interface Weight {
  readonly id: string;
  readonly text: string;
  readonly value: number;
  readonly set: (problem: Problem, text: string) => Problem;
}

/** Those of the groups, then those of the criteria. */
function weightsIn(problem: Problem): Weight[] {
  const weight = (id: string, text: string, set: Weight['set']): Weight => ({
    id,
    text,
    value: parseNumeral(text)?.value ?? NaN,
    set,
  });
  return [
    ...weightedGroupsIn(problem).map((id) =>
      weight(id, problem.groups.get(id)?.[WEIGHTS_LINE] ?? '', (now, text) =>
        withGroupText(now, id, WEIGHTS_LINE, text),
      ),
    ),
    ...lineOf(problem.sheet, WEIGHTS_LINE).map((given, column) =>
      weight(problem.sheet.columns[column], given, (now, text) => ({
        ...now,
        sheet: withText(now.sheet, { row: WEIGHTS_LINE, column }, text),
      })),
    ),
  ];
}

const areNumbers = (weights: readonly Weight[]): boolean => weights.every(({ value }) => value >= 0);

export function hasSliders({ service, problem }: Run): boolean {
  const isWeighted = fieldsOf(service, problem).some(({ key, place }) => key === WEIGHTS_KEY && place === 'lines');
  const weights = weightsIn(problem);
  const decides = ['rank', 'choose', 'sort'].includes(service.purpose);
  return decides && isWeighted && weights.length > 1 && weights.length <= MOST_SLIDERS && areNumbers(weights);
}

/** Moving one writes its weight into the problem, and leaves the others as they are. */
export function WeightSliders({
  run,
  problem,
  live,
}: {
  run: Run;
  problem: Problem;
  live: LiveRun;
}): JSX.Element | null {
  const [start] = useState(() => weightsIn(run.problem));
  const weights = weightsIn(problem);
  if (!areNumbers(weights) || weights.length !== start.length || weights.some(({ id }, k) => id !== start[k].id))
    return null;
  const parents = hasLocalWeights(problem) ? parentsOf(problem) : new Map<string, string>();
  const siblingsOf = (id: string, all: readonly Weight[]): number[] =>
    all.flatMap((one) => (parents.get(one.id) === parents.get(id) ? one.value : []));

  function slider({ id, value, set }: Weight): JSX.Element {
    // The scale is that of the first result, so that it stays still under the hand.
    const largest = Math.max(...siblingsOf(id, start)) || 1;
    const step = 10 ** Math.floor(Math.log10(largest / 20));
    const total = siblingsOf(id, weights).reduce((sum, x) => sum + x, 0);
    const share = `${percent(total > 0 ? value / total : 0)}${parents.has(id) ? ` of ${parents.get(id)}` : ''}`;
    return (
      <label class="slider">
        <span>{id}</span> <span class="muted">{share}</span>
        <input
          type="range"
          aria-label={`Weight of ${id}`}
          aria-valuetext={share}
          min={0}
          max={Math.max(value, Number((3 * largest).toPrecision(12)))}
          step={step}
          value={value}
          onInput={(event) => live.edit(set(problem, event.currentTarget.value))}
        />
      </label>
    );
  }

  return (
    <div class="sliders" role="group" aria-label="Try other weights">
      <p class="small">
        <span class="muted">Drag a weight, and the result follows.</span>{' '}
        <button
          type="button"
          class="link"
          disabled={weights.every(({ text }, k) => text === start[k].text)}
          onClick={() => live.edit(start.reduce((sum, { set, text }) => set(sum, text), problem))}
        >
          Put them back
        </button>
      </p>
      <div>{weights.map(slider)}</div>
      <Messages messages={live.faults} />
    </div>
  );
}
