import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { RemoveButton } from '../components/remove-button.js';
import { type Field, knownIds } from '../problem/fields.js';
import { isFilled } from '../problem/grid.js';
import type { Problem } from '../problem/problem.js';
import { Fault } from '../problem/request.js';
import {
  CATEGORIES_KEY,
  categoriesIn,
  RELATIONS,
  sentenceOf,
  type Statement,
  statementsIn,
  withCategories,
  withStatements,
} from '../problem/statements.js';
import type { Store } from '../problem/store.js';
import { FaultNote } from './fault-note.js';
import { NameList } from './name-list.js';
import { PortEditor } from './port-editor.js';

const MOST_LISTED = 200;

interface PickerProps {
  readonly label: string;
  /** Without any, or with very many, it is typed. */
  readonly options: readonly string[];
  readonly value: string;
  readonly onChange: (value: string) => void;
}

function Picker({ label, options, value, onChange }: PickerProps): JSX.Element {
  const take = ({ currentTarget }: { currentTarget: { value: string } }): void => onChange(currentTarget.value);
  if (options.length === 0 || options.length > MOST_LISTED)
    return <input aria-label={label} placeholder={label.toLowerCase()} size={14} value={value} onInput={take} />;
  return (
    <select aria-label={label} value={value} onChange={take}>
      <option value="">{label.toLowerCase()}…</option>
      {options.map((option) => (
        <option value={option}>{option}</option>
      ))}
    </select>
  );
}

interface ComposerProps {
  readonly fields: readonly Field[];
  readonly alternatives: readonly string[];
  readonly categories: readonly string[];
  readonly onAdd: (statement: Statement) => void;
}

function Composer({ fields, alternatives, categories, onAdd }: ComposerProps): JSX.Element {
  const [draft, setDraft] = useState({ key: fields[0].key, subject: '', object: '' });
  const row = useRef<HTMLDivElement>(null);
  const { key, subject, object } = draft;
  const field = fields.find((one) => one.key === key) ?? fields[0];
  const [label, options] = (
    {
      alternative: ['Other alternative', alternatives.filter((id) => id !== subject)],
      category: ['Category', categories],
      rank: ['Rank', []],
    } as const
  )[RELATIONS.get(field.key)?.object ?? 'rank'];
  const isComplete = isFilled(subject) && isFilled(object);
  const add = (): void => {
    if (isComplete) {
      onAdd({ field, subject, objects: [object] });
      setDraft({ key, subject: '', object: '' });
    }
    row.current?.querySelector<HTMLElement>('select, input')?.focus();
  };
  const addByEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return;
    // Enter would run the form.
    event.preventDefault();
    add();
  };
  return (
    <div class="composer buttons" role="group" aria-label="A new statement" ref={row} onKeyDown={addByEnter}>
      <Picker
        label="Alternative"
        options={alternatives}
        value={subject}
        onChange={(text) => setDraft({ key, subject: text, object: text === object ? '' : object })}
      />
      <select
        aria-label="Relation"
        value={field.key}
        onChange={(event) => setDraft({ key: event.currentTarget.value, subject, object: '' })}
      >
        {fields.map((one) => (
          <option value={one.key}>{RELATIONS.get(one.key)?.verb}</option>
        ))}
      </select>
      <Picker
        label={label}
        options={options}
        value={object}
        onChange={(text) => setDraft({ ...draft, object: text })}
      />
      <button type="button" class={isComplete ? 'primary' : undefined} aria-disabled={!isComplete} onClick={add}>
        Add
      </button>
    </div>
  );
}

/** The inputs that statements fill, in the order of their relations, and the categories that they speak of. */
export function statementFields(fields: readonly Field[]): Field[] {
  const find = (key: string): Field | never[] => fields.find((field) => field.key === key) ?? [];
  const stated = [...RELATIONS.keys()].flatMap(find);
  const sorts = stated.some(({ key }) => RELATIONS.get(key)?.object === 'category');
  return sorts ? stated.concat(find(CATEGORIES_KEY)) : stated;
}

/** What a method is to learn from, in sentences, whichever ports they go to. */
export function StatementsEditor({
  fields,
  store,
  fault,
}: {
  fields: readonly Field[];
  store: Store;
  fault?: Fault;
}): JSX.Element {
  const { problem, edit } = store;
  const [wantsTables, setWantsTables] = useState(false);
  const stated = fields.filter(({ key }) => RELATIONS.has(key));
  const ranks = fields.find(({ key }) => key === CATEGORIES_KEY);
  const lists = stated.map((field) => statementsIn(problem, field));
  const statements = lists.flatMap((list) => list ?? []);
  const categories = ranks ? categoriesIn(problem, ranks) : [];
  const fits = categories !== undefined && !lists.includes(undefined) && statements.length <= MOST_LISTED;

  const isAssignment = ({ key }: Field): boolean => RELATIONS.get(key)?.object === 'category';
  const withCategoriesAnd = (names: readonly string[], kept: readonly Statement[]): Problem =>
    stated
      .filter(isAssignment)
      .reduce((sum, field) => withStatements(sum, field, kept), withCategories(problem, names));

  function renameCategory(names: readonly string[], k: number, text: string): void {
    // While a name is blank or taken, the statements keep the last one, which is then in no list.
    const used = new Set(
      statements.flatMap(({ field, objects }) => (isAssignment(field) ? objects.filter(isFilled) : [])),
    );
    const strays = [...used].filter((id) => !names.includes(id));
    const isDistinct = (name: string): boolean => isFilled(name) && !names.toSpliced(k, 1).includes(name);
    const old = isDistinct(names[k]) ? names[k] : strays.length === 1 ? strays[0] : undefined;
    const swap = (id: string): string => (id === old && isDistinct(text) ? text : id);
    edit(
      withCategoriesAnd(
        names.with(k, text),
        statements.map((one) => ({ ...one, objects: one.objects.map(swap) })),
      ),
    );
  }

  function removeCategory(names: readonly string[], k: number): void {
    const kept = statements.filter(({ objects }) => !objects.filter(isFilled).includes(names[k]));
    const also = kept.length < statements.length ? ', and the statements that name it' : '';
    edit(withCategoriesAnd(names.toSpliced(k, 1), kept), `Removed the category ${names[k]}${also}.`);
  }

  const isEmpty = statements.length === 0 && RELATIONS.has(fault?.at.field?.key ?? '');
  return (
    <section class="port" aria-label="Your statements">
      <div class="heading">
        <h3>Your statements</h3>
        {fits && (
          <span class="small">
            <button type="button" class="link" onClick={() => setWantsTables(!wantsTables)}>
              {wantsTables ? 'Show as sentences' : 'Show as tables'}
            </button>
          </span>
        )}
      </div>
      <p class="muted">Say what you are sure of. The method learns the rest from it.</p>
      {fits && !wantsTables ? (
        <>
          {ranks && (
            <NameList
              label="Categories, best first:"
              noun="category"
              names={categories}
              onAdd={() => edit(withCategories(problem, [...categories, '']))}
              onRemove={(k) => removeCategory(categories, k)}
              onRename={(k, text) => renameCategory(categories, k, text)}
            />
          )}
          <ul class="statements">
            {statements.map((one, k) => (
              <li key={sentenceOf(one)}>
                <span>{sentenceOf(one)}</span>
                <RemoveButton
                  name={sentenceOf(one)}
                  onClick={() =>
                    edit(withStatements(problem, one.field, statements.toSpliced(k, 1)), 'Removed a statement.')
                  }
                />
              </li>
            ))}
          </ul>
          <Composer
            fields={stated}
            alternatives={knownIds(problem, 'alternative')}
            categories={categories.filter(isFilled)}
            onAdd={(one) => edit(withStatements(problem, one.field, [...statements, one]))}
          />
          {fault && <FaultNote fault={isEmpty ? new Fault('Add at least one statement.') : fault} />}
        </>
      ) : (
        fields.map((field) => (
          <PortEditor
            key={field.key}
            field={field}
            store={store}
            fault={fault?.at.field?.key === field.key ? fault : undefined}
          />
        ))
      )}
    </section>
  );
}
