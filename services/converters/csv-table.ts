import { info, type Message, warning } from '../../src/model/message.js';
import { readTableOn } from '../../src/engine/converters.js';
import { defineService, idsOutput, output, textInput, weightBars } from '../../src/engine/declare.js';

export default defineService({
  name: 'csvToXMCDA-table',
  purpose: 'convert',
  summary: 'Turns a whole problem in one sheet into the inputs of the methods.',
  description: `The sheet has the criteria in its header and an alternative in each row. Rows labelled \`direction\`, \`weight\`,
\`indifference\`, \`preference\`, \`veto\`, \`target\`, \`factor type\` or \`preference function\` describe the criteria instead.
Only the outputs that the sheet fills come back.`,
  inputs: { table: textInput('CSV, TSV, or an .xlsx, .xls or .ods workbook in base64.') },
  parameters: {},
  outputs: {
    alternatives: idsOutput('alternatives', 'The alternatives, in the order of the sheet.').optional(),
    criteria: idsOutput('criteria', 'The criteria, in the order of the sheet.'),
    performanceTable: output('performanceTable', 'The rows of the alternatives.').optional(),
    criteriaScales: output('criteriaScales', 'The directions, bounds and labels.').optional(),
    weights: output('criteriaValues', 'The row `weight`.').drawn(weightBars).optional(),
    criteriaThresholds: output('criteriaThresholds', 'The rows of thresholds.').optional(),
    targets: output('criteriaValues', 'The row `target`.').optional(),
    factorTypes: output('criteriaValues', 'The row `factor type`.').optional(),
    preferenceFunctions: output('criteriaValues', 'The row `preference function`.').optional(),
    profilesPerformanceTable: output('performanceTable', 'The profiles of a sorting problem.').optional(),
    categoriesProfiles: output('categoriesProfiles', 'The categories on either side of each profile.').optional(),
    categoriesRanks: output('categoriesValues', 'The rank of each category, 1 being the best.').optional(),
    assignments: output('alternativesAssignments', 'The column `category`.').optional(),
    referenceRanks: output('alternativesValues', 'The column `rank`.').optional(),
    criteriaHierarchy: output('criteriaHierarchy', 'The row `parent`.').optional(),
    requirements: output('criteriaValues', 'The row `requirement`.').optional(),
    fillRules: output('criteriaValues', 'The row `fill rule`.').optional(),
    comparisons: output('criteriaMatrix', 'A matrix of pairwise comparisons.').optional(),
  },
  example: { table: ',rent,size\ndirection,min,max\nweight,0.6,0.4\nharbour,950,62\ncentre,1200,55\n' },
  async solve({ table }, _, { limits }) {
    const messages: Message[] = [];
    const onSkip = (what: string): void => void messages.push(warning(`table: ${what}.`));
    const onRead = (what: string, isWarning: boolean): void =>
      void messages.unshift((isWarning ? warning : info)(`table: ${what}.`));
    const parts = await readTableOn('table', table, (readers, sheet) =>
      readers.readProblemParts(sheet, { limits, port: 'table', onSkip, onRead }),
    );
    const [matrix, ...further] = parts.matrices ?? [];
    if (further.length > 0) onSkip('the matrices of the alternatives are left out; send the sheet itself to ahp');
    if (parts.parameters) onSkip('the parameters are left out; send the sheet itself to the method');
    const comparisons = matrix?.tag === 'criteriaMatrix' ? matrix.content : undefined;
    return { ...parts, alternatives: parts.performanceTable?.alternatives, comparisons, messages };
  },
});
