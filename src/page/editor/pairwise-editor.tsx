import type { JSX } from 'preact';
import { ratioText } from '../../methods/weighting/worst-judgement.js';
import { counted, listed } from '../../model/words.js';
import type { Grid } from '../problem/grid.js';
import { judgementOn, type Pair, pairsAmong, verdictOn, withJudgement } from '../problem/judgements.js';
import type { Fault } from '../problem/request.js';
import { AT_FAULT, FaultNote } from './fault-note.js';

/** Saaty's scale, from 2 up. */
const DEGREES = [
  'slightly',
  'moderately',
  'moderately to strongly',
  'strongly',
  'strongly to very strongly',
  'very strongly',
  'very strongly to extremely',
  'extremely',
];
const STEPS = DEGREES.map((_, k) => k + 2);
const SCALE = [...STEPS.toReversed(), 1, ...STEPS.map((step) => 1 / step)];

function inWords(noun: string, first: string, second: string, ratio: number): string {
  if (ratio < 1) return inWords(noun, second, first, 1 / ratio);
  const times = ratioText(ratio);
  const degree = DEGREES[Number(times) - 2] as string | undefined;
  if (times === '1') return `${first} and ${second} ${noun === 'criterion' ? 'matter equally' : 'are equally good'}`;
  const by = degree ?? `${times} times`;
  const sentence =
    noun === 'criterion' ? `${first} matters ${by} more than ${second}` : `${first} is ${by} better than ${second}`;
  return degree ? `${sentence} (${times})` : sentence;
}

interface Props {
  /** It is square. */
  readonly grid: Grid;
  readonly noun: string;
  /** By id, the group within which it is compared. */
  readonly parents?: ReadonlyMap<string, string>;
  readonly takesWords: boolean;
  /** The pairs are left to a table. */
  readonly hidesPairs: boolean;
  readonly fault?: Fault;
  readonly onChange: (grid: Grid) => void;
}

function Siblings(props: Props & { readonly positions: readonly number[] }): JSX.Element {
  const { grid, noun, positions, takesWords, hidesPairs, fault, onChange } = props;
  const name = (k: number): string => grid.columns[k] || `${noun} ${k + 1}`;
  const pairs = pairsAmong(positions);
  const left = pairs.filter((pair) => judgementOn(grid, pair) === undefined).length;
  const verdict = verdictOn(grid, positions);
  const worst = verdict?.worst;
  const isAt = (pair: Pair, spot?: { row: unknown; column: number }): boolean =>
    spot !== undefined && spot.row !== spot.column && pair.every((k) => k === spot.row || k === spot.column);
  const judge = (pair: Pair, ratio?: number): void => onChange(withJudgement(grid, pair, ratio, takesWords));

  function question(pair: Pair): JSX.Element {
    const [first, second] = pair.map(name);
    const ratio = judgementOn(grid, pair);
    const options = new Map([...SCALE, ...(ratio ? [ratio] : [])].map((one) => [ratioText(one), one]));
    return (
      <label class={isAt(pair, worst) ? 'pair worst' : 'pair'}>
        <span>
          {first} or {second}?
        </span>
        <select
          aria-label={`${first} or ${second}${grid.id ? `, on ${grid.id}` : ''}`}
          class={ratio ? undefined : 'wanted'}
          value={ratio ? ratioText(ratio) : ''}
          {...(isAt(pair, fault?.at.spot) && AT_FAULT)}
          onChange={(event) => judge(pair, options.get(event.currentTarget.value))}
        >
          <option value="">choose…</option>
          {Array.from(options, ([text, one]) => (
            <option value={text}>{inWords(noun, first, second, one)}</option>
          ))}
        </select>
      </label>
    );
  }

  return (
    <>
      {!hidesPairs && <div class="pairs">{pairs.map(question)}</div>}
      <p role="status" class={verdict?.isConsistent === false ? 'message warning' : 'message'}>
        {verdict && (
          <>
            {left > 0 ? `Among ${listed(verdict.among.map(name))}, your` : 'Your'} answers{' '}
            {verdict.isConsistent ? 'agree well enough' : 'conflict'}: the consistency ratio is{' '}
            {verdict.ratio.toFixed(3)}, {verdict.isConsistent ? 'which is' : 'and should be'} below 0.1.{' '}
          </>
        )}
        {verdict && worst && (
          <>
            {verdict.among.length === 3 ? 'Any of the three could be changed, such as' : 'Look first at'} “
            {inWords(noun, name(worst.row), name(worst.column), worst.given)}”. Your other answers suggest “
            {inWords(noun, name(worst.row), name(worst.column), worst.fitting)}”.{' '}
            <button type="button" class="link" onClick={() => judge([worst.row, worst.column], worst.fitting)}>
              Use that
            </button>{' '}
          </>
        )}
        {left > 0 && `${counted(left, 'pair')} to go.`}
      </p>
    </>
  );
}

/** Asks about each pair in words, and says how well the answers agree. */
export function PairwiseEditor(props: Props): JSX.Element {
  const { grid, parents, fault } = props;
  const groups = new Map<string | undefined, number[]>([[undefined, []]]);
  grid.columns.forEach((id, k) => groups.set(parents?.get(id), [...(groups.get(parents?.get(id)) ?? []), k]));
  return (
    <>
      {Array.from(groups, ([parent, positions]) =>
        positions.length < 2 ? undefined : (
          <div key={parent ?? ''}>
            {parent !== undefined && <h4>Within {parent}</h4>}
            <Siblings {...props} positions={positions} />
          </div>
        ),
      )}
      {fault && <FaultNote fault={fault} />}
    </>
  );
}
