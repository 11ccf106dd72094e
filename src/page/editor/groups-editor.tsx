import type { JSX } from 'preact';
import { groupsIn, hasLocalWeights, PARENT_LINE, WEIGHTS_LINE, withGroupText } from '../problem/groups.js';
import type { Fault } from '../problem/request.js';
import type { Store } from '../problem/store.js';
import { AT_FAULT } from './fault-note.js';
import type { Line } from './grid-editor.js';

/** The weight of each group that the sheet names, and the group that it is part of in turn. */
export function GroupsEditor({
  lines,
  store,
  fault,
}: {
  lines: readonly Line[];
  store: Store;
  fault?: Fault;
}): JSX.Element {
  const { problem, edit } = store;
  const groups = groupsIn(problem);
  const own = lines.filter(({ key }) => key === PARENT_LINE || key === WEIGHTS_LINE);
  const isWeighted = own.length > 1;
  const areLocal = hasLocalWeights(problem);
  // On a line, the cells of the groups follow those of the criteria.
  const isFaulty = (key: string, k: number): boolean =>
    fault?.at.spot?.row === key && fault.at.spot.column === problem.sheet.columns.length + k;
  return (
    <div class="grid">
      <p class="muted">
        Give the criteria that belong together the same group.
        {isWeighted && ' Once the groups have weights, that of a criterion counts only within its group.'}
      </p>
      {groups.length > 0 && (
        <div class="scroll">
          <table aria-label="The groups">
            <thead>
              <tr>
                <th scope="col" class="corner">
                  group
                </th>
                {groups.map((id) => (
                  <th scope="col" class="fixed id">
                    {id}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {own.map(({ key, label, required, suggestions }) => (
                <tr class="line">
                  <th scope="row">{key === PARENT_LINE ? 'Within group' : label}</th>
                  {groups.map((id, k) => {
                    const text = problem.groups.get(id)?.[key] ?? '';
                    return (
                      <td>
                        <input
                          aria-label={`${label} of ${id}`}
                          class={required && areLocal && text === '' ? 'wanted' : undefined}
                          size={1}
                          autocomplete="off"
                          list={suggestions}
                          value={text}
                          {...(isFaulty(key, k) && AT_FAULT)}
                          onInput={(event) => edit(withGroupText(problem, id, key, event.currentTarget.value))}
                        />
                      </td>
                    );
                  })}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </div>
  );
}
