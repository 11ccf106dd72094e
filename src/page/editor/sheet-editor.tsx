import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Field, lineNamesOf } from '../problem/fields.js';
import { type Grid, isFilled, lineOf, withLine } from '../problem/grid.js';
import { PARENT_LINE } from '../problem/groups.js';
import { withSheetText } from '../problem/problem.js';
import type { Fault } from '../problem/request.js';
import type { Store } from '../problem/store.js';
import { builtInScales } from '../../model/word-scales.js';
import { capitalised } from '../../model/words.js';
import { GroupsEditor } from './groups-editor.js';
import { GridEditor, type Line } from './grid-editor.js';

const DIRECTIONS = new Map([
  ['', 'choose…'],
  ['max', '↑ higher'],
  ['min', '↓ lower'],
]);

/** Lines that few problems need, by the words of the button that brings them. */
const RARE = new Map([
  ['minimum', 'Scale bounds'],
  ['maximum', 'Scale bounds'],
  ['labels', 'Scale labels'],
  ['sigma', 'Sigma'],
  ['parent', 'Groups of criteria'],
]);

/** The built-in words that a cell may hold, each under the id of its list. */
const WORD_LISTS = (['performance', 'weight'] as const).map((judged) => (
  <datalist id={`words-${judged}`}>
    {builtInScales[judged].map(([spellings]) => (
      <option value={spellings.split(', ')[0]} />
    ))}
  </datalist>
));

function linesOf(field: Field, sheet: Grid, takesWords: boolean): (Line & { readonly rare?: string })[] {
  return lineNamesOf(field, sheet).map((name) => {
    const line = { key: `${field.key}/${name}`, hint: field.description, rare: RARE.get(name) };
    if (name === 'direction') return { ...line, label: 'Better is', choices: DIRECTIONS, required: field.required };
    const suggestions = takesWords && field.name === 'weights' ? 'words-weight' : undefined;
    if (name === 'value') return { ...line, label: field.label, required: field.required, suggestions };
    if (name === 'parent') return { ...line, label: 'Group', required: false };
    return { ...line, label: capitalised(name), required: false };
  });
}

interface Props {
  /** Those of the table and of the lines to show. */
  readonly fields: readonly Field[];
  readonly takesWords: boolean;
  readonly store: Store;
  readonly fault?: Fault;
}

/** The performance table, under the directions, weights and thresholds of its criteria. */
export function SheetEditor({ fields, takesWords, store, fault }: Props): JSX.Element {
  const { problem, edit } = store;
  const { sheet } = problem;
  const [opened, setOpened] = useState<readonly string[]>([]);
  const all = fields.filter(({ place }) => place === 'lines').flatMap((field) => linesOf(field, sheet, takesWords));
  const isUsed = (key: string): boolean => sheet.lines?.get(key)?.some(isFilled) || fault?.at.spot?.row === key;
  const hasRows = fields.some(({ place }) => place === 'table');
  const lines = all.filter(
    ({ key, rare }) => !rare || (all.length === 1 && !hasRows) || opened.includes(rare) || isUsed(key),
  );
  const closed = new Set(all.flatMap((line) => (lines.includes(line) ? [] : (line.rare ?? []))));
  const weights = fields.find(({ name, place }) => place === 'lines' && /weights$/i.test(name));
  const weightsLine = `${weights?.key}/value`;
  const isWanted = lines.some(({ key, required }) => required && !lineOf(sheet, key).every(isFilled));
  const change = (grid: Grid, loss?: string): void => edit({ ...problem, sheet: grid }, loss);
  // A line stays once it is typed in, even while all its cells are empty.
  const keepOpen = (key: unknown): void => {
    const rare = all.find((line) => line.key === key)?.rare;
    if (rare && !opened.includes(rare)) setOpened([...opened, rare]);
  };

  return (
    <>
      <GridEditor
        label="The table"
        grid={sheet}
        nouns={{ rows: 'alternative', columns: 'criterion' }}
        lines={lines}
        hidesRows={!hasRows}
        suggestions={takesWords ? 'words-performance' : undefined}
        fault={fault}
        onChange={change}
        onText={(spot, text) => {
          keepOpen(spot.row);
          edit(withSheetText(problem, spot, text));
        }}
      >
        {weights && (
          <button
            type="button"
            onClick={() =>
              change(
                withLine(
                  sheet,
                  weightsLine,
                  sheet.columns.map(() => '1'),
                ),
                'Made the weights equal.',
              )
            }
          >
            Equal weights
          </button>
        )}
        {Array.from(closed, (rare) => (
          <button type="button" class="link" onClick={() => setOpened([...opened, rare])}>
            + {rare}
          </button>
        ))}
      </GridEditor>
      {lines.some(({ key }) => key === PARENT_LINE) && <GroupsEditor lines={lines} store={store} fault={fault} />}
      {takesWords && (
        <p class="muted">
          A column takes words, such as <i>good</i> or <i>very high</i>, or else numbers. A number may be fuzzy, as in
          (900; 950; 1050): the least, the likeliest and the greatest value.{WORD_LISTS}
        </p>
      )}
      {isWanted && (
        <p class="message warning">
          Fill in the yellow cells: nothing is assumed for you.
          {weights && !takesWords && ' A weight is any number from 0 up, and a larger one counts more.'}
        </p>
      )}
      {opened.includes('Scale labels') && <p class="muted">Write a criterion's labels as: poor=1; fair=2; good=3</p>}
    </>
  );
}
