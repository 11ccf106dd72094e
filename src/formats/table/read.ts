import { InvalidInputError } from '../../model/errors.js';
import { type Contents, fragment, type Fragment, type Tag } from '../../model/fragment.js';
import { defaultLimits, type Limits } from '../../model/limits.js';
import type { OnSkip } from './cells/cell.js';
import { tidyColumns } from './roles/columns.js';
import { readGrid } from './files/grid.js';
import { findProblem, type ProblemParts, readPerformanceTable, readProblem } from './reading/problem.js';
import { readAssignments, readFunctions, readMembers, readParameters, readProfiles } from './reading/records.js';
import { readRelation } from './reading/relations.js';
import { Sheet } from './blocks/sheet.js';
import { checkIsOneTable, tablesFor } from './blocks/stack.js';
import { readScaleTable, readThresholdTable, readValues, VALUE_PORTS, type ValuePort } from './reading/values.js';

export interface TableOptions {
  readonly limits?: Limits;
  /** Picks the row or column of a table that has several, and the sheet of a workbook. */
  readonly port?: string;
  readonly onSkip?: OnSkip;
}

const READERS: { readonly [T in Tag]?: (sheet: Sheet, port?: string, onSkip?: OnSkip) => Contents[T] } = {
  alternatives: (sheet) => readMembers(sheet, 'alternative'),
  criteria: (sheet) => readMembers(sheet, 'criterion'),
  categories: (sheet) => readMembers(sheet, 'category'),
  performanceTable: (sheet, port, onSkip) => readPerformanceTable(sheet, port === 'vetoProfiles', onSkip),
  alternativesValues: (sheet, port) => readValues(sheet, 'alternative', port),
  criteriaValues: (sheet, port) => readValues(tidyColumns(sheet), 'criterion', port),
  categoriesValues: (sheet, port) => readValues(sheet, 'category', port),
  alternativesMatrix: (sheet) => readRelation(sheet, 'alternative'),
  criteriaMatrix: (sheet) => readRelation(sheet, 'criterion'),
  categoriesMatrix: (sheet) => readRelation(sheet, 'category'),
  criteriaScales: (sheet) => readScaleTable(tidyColumns(sheet)),
  criteriaThresholds: (sheet) => readThresholdTable(tidyColumns(sheet)),
  criteriaFunctions: readFunctions,
  categoriesProfiles: readProfiles,
  alternativesAssignments: readAssignments,
  programParameters: readParameters,
};
const ID_LISTS: readonly Tag[] = ['alternatives', 'criteria', 'categories'];
const RAGGED: readonly Tag[] = ['alternativesAssignments', 'categoriesProfiles', 'programParameters'];

/** CSV, TSV or xlsx as the content of one tag. A sheet that holds a whole problem gives its part for that tag and port. */
export async function readTable(
  source: string | Uint8Array,
  tag: Tag,
  options: TableOptions = {},
): Promise<Fragment[]> {
  const reader = READERS[tag];
  if (!reader) throw new InvalidInputError(`${tag} cannot be given as a table; send an XMCDA document`);
  const { limits = defaultLimits, port, onSkip } = options;
  const grid = await readGrid(source, { limits, sheet: port ?? tag, keepSpaces: ID_LISTS.includes(tag) });
  return tablesFor(port ?? tag, grid).map(({ id, grid: table }) => {
    const sheet = Sheet.of(table, limits.maxBytes, { ragged: RAGGED.includes(tag), onSkip });
    return fragment(tag, reader(sheet, port, onSkip), id === undefined ? {} : { id });
  });
}

/** A whole problem in one sheet. */
export async function readProblemParts(source: string | Uint8Array, options: TableOptions = {}): Promise<ProblemParts> {
  const { limits = defaultLimits, port = 'problem', onSkip } = options;
  const grid = await readGrid(source, { limits, sheet: port });
  checkIsOneTable(grid);
  return readProblem(findProblem(Sheet.of(grid, limits.maxBytes, { onSkip }), onSkip));
}

/** The same as fragments, each with the name of its port as its id. */
export async function readProblemSheet(source: string | Uint8Array, options: TableOptions = {}): Promise<Fragment[]> {
  const parts = await readProblemParts(source, options);
  const part = <T extends Tag>(tag: T, content: Contents[T] | undefined, id: string = tag): Fragment[] =>
    content ? [fragment(tag, content, { id })] : [];
  return [
    ...part('performanceTable', parts.performanceTable),
    ...part('criteriaScales', parts.criteriaScales),
    ...[...VALUE_PORTS.keys()].flatMap((port) => part('criteriaValues', parts[port as ValuePort], port)),
    ...part('criteriaThresholds', parts.criteriaThresholds),
  ];
}
