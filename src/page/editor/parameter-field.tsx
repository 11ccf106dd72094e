import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { ParameterDescription } from '../../engine/describe.js';
import type { Fault } from '../problem/request.js';
import { Inline } from '../components/prose.js';
import { capitalised, labelOf } from '../../model/words.js';
import { AT_FAULT, FaultNote } from './fault-note.js';

interface Props {
  readonly parameter: ParameterDescription;
  /** Empty for the default. */
  readonly text: string;
  readonly fault?: Fault;
  readonly onChange: (text: string) => void;
}

const YES_OR_NO = new Map([
  ['true', 'yes'],
  ['false', 'no'],
]);

export function ParameterField({ parameter, text, fault, onChange }: Props): JSX.Element {
  const { name, type, description, expected, required } = parameter;
  const id = useId();
  const fallback = String(parameter.default ?? '');
  const choices = type === 'boolean' ? [...YES_OR_NO.keys()] : parameter.choices;
  const common = { id, 'aria-describedby': `${id}-hint`, 'aria-required': required, ...(fault && AT_FAULT) };
  const take = ({ currentTarget }: { currentTarget: { value: string } }): void => onChange(currentTarget.value);
  return (
    <div class="parameter">
      <label for={id}>{labelOf(name)}</label>
      {choices ? (
        <select {...common} value={text || fallback} onChange={take}>
          {fallback === '' && <option value="">{required ? 'choose…' : 'not set'}</option>}
          {Array.from(new Set([...choices, ...(text ? [text] : [])]), (choice) => (
            <option value={choice}>{YES_OR_NO.get(choice) ?? choice}</option>
          ))}
        </select>
      ) : (
        <input {...common} value={text} placeholder={fallback} autocomplete="off" onInput={take} />
      )}
      {fault && <FaultNote fault={fault} />}
      <small id={`${id}-hint`}>
        <Inline text={description} /> {!choices && `${capitalised(expected)}.`}
      </small>
    </div>
  );
}
