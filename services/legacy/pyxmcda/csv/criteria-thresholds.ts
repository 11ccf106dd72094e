import { parameter } from '../../../../src/model/parameter.js';
import { readTableOn } from '../../../../src/engine/converters.js';
import { output } from '../../../../src/engine/declare.js';
import { csvConverter, csvInput, csvParameters } from './family.js';

const PORT = 'criteriaThresholds.csv';

export default csvConverter.service({
  name: 'csvToXMCDA-criteriaThresholds-PyXMCDA',
  purpose: 'convert',
  summary: 'Turns CSV thresholds and preference directions into XMCDA.',
  description: `The first line has an empty cell, then the criteria. Each line below has a label, which becomes the threshold's concept,
and a number for each criterion, perhaps after \`float:\` or \`int:\`. The last line is \`preferenceDirection\`, with \`min\` or
\`max\`. An empty cell gives no threshold, or no scale.`,
  inputs: { [PORT]: csvInput('criteriaThresholds', 'thresholds.csv', 'thresholds') },
  parameters: {
    ...csvParameters,
    default_prefix: parameter.choice(csvParameters.default_prefix.description, ['float', 'integer']).default('float'),
  },
  outputs: {
    criteria: output('criteria', 'The criteria, with their names.'),
    criteriaScales: output('criteriaScales', 'The directions.'),
    criteriaThresholds: output('criteriaThresholds', 'The thresholds, all constant.'),
  },
  diviz: { versions: ['1.0', '1.1', '1.2'], inputs: { csv: 'criteriaThresholds.csv' } },
  example: { [PORT]: ',rent,size\nind,20,2\npref,100,10\npreferenceDirection,min,max\n' },
  solve: (problem, settings, { limits }) =>
    readTableOn(PORT, problem[PORT], (readers, csv) => readers.readLegacyThresholds(csv, limits, settings)),
});
