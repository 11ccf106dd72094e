import { readTableOn } from '../../../../src/engine/converters.js';
import { output } from '../../../../src/engine/declare.js';
import { csvConverter, csvInput, csvParameters } from './family.js';

const PORT = 'criteriaScales.csv';

export default csvConverter.service({
  name: 'csvToXMCDA-criteriaScales-PyXMCDA',
  purpose: 'convert',
  summary: 'Turns CSV definitions of scales into XMCDA.',
  description: `The first line holds titles. Every other has a criterion, the id of its scale, \`min\` or \`max\`, a label and its number. A line whose
first two cells are empty adds to the scale above, and a criterion that only names an earlier scale shares it.

Labels alone make a nominal scale. A direction with numbered labels makes a qualitative one, but a quantitative one if there are no
other labels than \`minimum\` and \`maximum\`.`,
  legacy: {
    version: '4.0.0',
    laterFamilies: [],
    inferred:
      'Only the start of its description was found. The names of the ports and the form of a quantitative scale are ours.',
  },
  inputs: { [PORT]: csvInput('criteriaScales') },
  parameters: { csv_delimiter: csvParameters.csv_delimiter, name_in_id: csvParameters.name_in_id },
  outputs: {
    criteria: output('criteria', 'The criteria, with their names.'),
    criteriaScales: output('criteriaScales', 'The scale of each.'),
  },
  example: {
    [PORT]: 'criterion,scale,direction,label,number\nrent,money,min,minimum,0\nview,views,,street,\n,,,garden,\n',
  },
  solve: (problem, settings, { limits }) =>
    readTableOn(PORT, problem[PORT], (readers, csv) => readers.readLegacyScales(csv, limits, settings)),
});
