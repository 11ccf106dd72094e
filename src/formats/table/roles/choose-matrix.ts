// Which matrix a service starts from.
import { nameOf, refuseChoice } from '../blocks/find.js';
import { range } from '../blocks/sheet.js';
import { looseId } from '../cells/words.js';
import { type Context, matrixPort } from './context.js';
import { isCandidate, mostlyIn, type Outline } from './outline.js';
import { follows, isWhole } from './working.js';

/** A typed matrix has formulas for its reciprocals at most. */
function isCopy({ sheet, rows }: Outline): boolean {
  const ids = range(1, Math.min(rows.size, sheet.width - 1, 10) + 1);
  return ids.length > 1 && ids.every((i) => ids.every((j) => i === j || sheet.isFormula(i, j)));
}

/** The comparisons of other ids. One that a questionnaire fills by formulas counts if it alone bears its criterion's name. */
export function furtherMatrices(main: Outline, all: readonly Outline[]): Outline[] {
  const others = all.filter((one) => one.matrix === 'comparisons' && !mostlyIn(one.rows, main.rows));
  const criterionOf = ({ names }: Outline): string | undefined =>
    [...main.rows.keys()].find((id) =>
      names.some((name) => looseId(name) === id || looseId(name.split(' ')[0]) === id),
    );
  const criteria = others.map(criterionOf);
  const isAlone = (id: string | undefined): boolean =>
    id !== undefined && criteria.indexOf(id) === criteria.lastIndexOf(id);
  const hasRoom = others.length <= main.rows.size;
  return others.filter((one, k) => !isCopy(one) || (hasRoom && isAlone(criteria[k])));
}

export function chooseMatrix(
  chosen: readonly Outline[],
  all: readonly Outline[],
  context: Context,
): Outline | undefined {
  const port = matrixPort(context)?.port;
  if (
    !port &&
    (context.needs ||
      chosen.some(
        (one) =>
          isCandidate(one) &&
          !one.matrix &&
          !one.isComputed &&
          !chosen.some(
            (other) => other.matrix && (mostlyIn(one.rows, other.rows) || mostlyIn(one.columns, other.rows)),
          ),
      ))
  )
    return undefined;
  const comparisons = chosen.filter(({ matrix }) => matrix === 'comparisons');
  const squares =
    (port === undefined || port === 'comparisons') && (comparisons.length > 0 || !port)
      ? comparisons
      : chosen.filter(({ matrix }) => matrix);
  const isTwin = (one: Outline, other: Outline): boolean =>
    mostlyIn(other.rows, one.rows) || mostlyIn(one.rows, other.rows);
  // The first matrix may be filled from a questionnaire, by formulas.
  const matrices = squares.filter(
    (one, k) => !isCopy(one) || (k === 0 && squares.every((other) => isCopy(other) || !isTwin(one, other))),
  );
  // The criteria are those after which other matrices are named.
  const named = matrices.find((one) =>
    all.some(
      (other) =>
        other.matrix && !mostlyIn(other.rows, one.rows) && other.names.some((name) => one.rows.has(looseId(name))),
    ),
  );
  const twins = (one: Outline): Outline[] =>
    (one.matrix === 'comparisons' ? squares : matrices).filter((other) => isTwin(one, other));
  const main =
    named ?? matrices.find((one) => twins(one).length === 1 && matrices.length === 1 + one.rows.size) ?? matrices.at(0);
  // Pasted values of later steps, such as an inverse, follow formulas and have lost the whole numbers.
  const isPasted = (one: Outline, first: Outline): boolean =>
    one.matrix === 'square' &&
    isWhole(first) &&
    !isWhole(one) &&
    squares.slice(squares.indexOf(first), squares.indexOf(one)).some(isCopy);
  const rivals = main ? twins(main).filter((one) => one !== main && !follows(one, main) && !isPasted(one, main)) : [];
  if (main && rivals.length > 0)
    refuseChoice(
      'several matrices compare the same ids',
      [main, ...rivals].map(({ block }) => block),
    );
  // Working on other ids, ahead of this matrix, shows that the file starts with comparisons that were not recognised.
  const orphan = chosen
    .slice(0, main ? chosen.indexOf(main) : 0)
    .find((one) => one.matrix && one.rows.size > 2 && !squares.some((other) => isTwin(one, other)) && isCopy(one));
  if (main && orphan)
    refuseChoice(`${nameOf(orphan.block)} is worked out from a matrix that was not found`, [main.block]);
  return main;
}
