import type { Member } from '../../../../src/model/fragment.js';
import { readTableOn } from '../../../../src/engine/converters.js';
import { output } from '../../../../src/engine/declare.js';
import { csvConverter, csvInput } from './family.js';

const PORT = 'performanceTable.csv';

function active(ids: readonly string[]): Member[] {
  return ids.map((id) => ({ id, active: true }));
}

export default csvConverter.service({
  name: 'csvToXMCDA-performanceTable-PyXMCDA',
  purpose: 'convert',
  summary: 'Turns a CSV table of performances into XMCDA.',
  description: `The first line has a cell that is ignored, then the criteria. Every other line has an alternative and one number for
each criterion. The decimal mark is a point or a comma.`,
  legacy: { version: '2.1.0' },
  inputs: { [PORT]: csvInput('performanceTable') },
  outputs: {
    alternatives: output('alternatives', 'The alternatives, all active.').from(active),
    criteria: output('criteria', 'The criteria, all active.').from(active),
    performanceTable: output('performanceTable', 'The performances.'),
  },
  diviz: {
    inputs: { input0: 'performanceTable.csv' },
    outputs: { output0: 'alternatives', output1: 'criteria', output2: 'performanceTable', output3: 'messages' },
  },
  example: { [PORT]: ',rent,size\nharbour,950,62\ncentre,1200,55\n' },
  async solve(problem, _, { limits }) {
    const table = await readTableOn(PORT, problem[PORT], (readers, csv) => readers.readLegacyTable(csv, limits));
    return { alternatives: table.alternatives, criteria: table.criteria, performanceTable: table };
  },
});
