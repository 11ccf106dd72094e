import { expect } from 'chai';
import { run } from '../../src/index.js';
import { twoRows, twoRowsScores } from '../support/documents.js';
import { expectClose } from '../support/expect.js';

const textsOf = ({ messages }) => messages.map(({ text }) => text);

describe('what a sheet holds beside its data', () => {
  const sheet = ',x,note,y\nunit,kg,,km\ndirection,max,,min\nweight,1,,1\na,3,old,0\nb,4,new,5';
  const said = (port) => [
    `${port}: row 1, column 3 (C1): the column "note" is passed over as remarks.`,
    `${port}: row 2, column 1 (A2): the units under "unit" are passed over.`,
  ];

  it('is told when it is a whole problem', async () => {
    const answer = await run('topsis', { problem: sheet });
    expectClose(answer.scores, twoRowsScores);
    expect(textsOf(answer)).to.deep.equal(said('problem'));
    expect(textsOf(await run('csvToXMCDA-table', { table: sheet }))).to.deep.equal(said('table'));
  });

  it('is told once when the sheet goes to several ports', async () => {
    const answer = await run('topsis', { performanceTable: sheet, criteriaScales: sheet, weights: sheet });
    expect(textsOf(answer)).to.deep.equal(said('performanceTable'));
  });

  it('is told when an alternative is named like a row of the criteria', async () => {
    const answer = await run('topsis', { ...twoRows, performanceTable: ',x,y\na,3,0\nTarget,1,1\nb,4,5' });
    expect(textsOf(answer).join()).to.include('(A3): "Target" is passed over, as it gives targets');
    const other = await run('topsis', { ...twoRows, performanceTable: ',x,y\na,3,0\nweight,1,9\nb,4,5' });
    expect(textsOf(other).join()).to.include('(A3): "weight" is passed over');
  });

  it('is told of values above the header, but not of a title', async () => {
    const answer = await run('topsis', { ...twoRows, performanceTable: 'Our offers\nveto,2,\n,x,y\na,3,0\nb,4,5' });
    expect(textsOf(answer)).to.deep.equal([
      'performanceTable: row 2, column 1 (A2): "veto" is passed over, as it gives criteriaThresholds and is no alternative.',
    ]);
  });
});
