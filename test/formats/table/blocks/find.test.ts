import { expect } from 'chai';
import fc from 'fast-check';
import { addressOf, findBlocks } from '../../../../src/formats/table/blocks/find.js';
import { parseSelection } from '../../../../src/formats/table/blocks/selection.js';
import { gridOf } from '../../../../src/formats/table/cells/cell.js';

const gridFrom = (rows) =>
  gridOf(
    rows.map((cells, k) => ({ number: k + 1, cells })),
    ',',
  );
const blocksIn = (text) => findBlocks(gridFrom(text.split('\n').map((line) => line.split(','))));
const TABLE = ',a,b\nx,1,2\ny,3,5';

describe('findBlocks', () => {
  const sheets = {
    'one table': [TABLE, 'A1:C3'],
    'a table with blank rows': [',a,b\n\nweight,1,2\nx,1,2\n\n\ny,3,5', 'A1:C7'],
    'a table with a blank column': [',,a,,b\nx,,1,,2\ny,,3,,5', 'A1:E3'],
    'a table under a header of years': [',2020,2021\ndirection,min,min\n\nweight,1,2\nx,5,2\n\ny,6,8', 'A1:C7'],
    'labels before a blank column': [',a,,b\nscale labels,good=1,,\nx,good,,2\ny,good,,5', 'A1:D4'],
    'a turned table with labels': [',direction,x,y\na,min,1,2\n\nb,max,good,poor\nc,max,4,5', 'A1:D5'],
    'working under a title': [`${TABLE}\n\nScaled\n,a,b\nx,0.3,0.4\ny,1,1`, 'A1:C3 A6:C8'],
    'working without a header': [`${TABLE}\n\nx,0.3,0.4\ny,1,1`, 'A1:C3 A5:C6'],
    'working without a blank row': [`${TABLE}\n,a,b\nx,0.3,0.4\ny,1,1`, 'A1:C3 A4:C6'],
    'tables side by side': [',a,b,,,a,b\nx,1,2,,weight,1,2\ny,3,5', 'A1:C3 E1:G2'],
    'tables side by side under one title': [',,,Offers\n,a,b,,,a,b\nx,1,2,,x,7,8\ny,3,5,,y,9,9', 'A2:C4 E2:G4'],
    'a legend beside a table': [',a,b,,1,poor\nx,1,2,,2,fair\ny,3,5,,3,good', 'A1:C3 E1:F3'],
    'a footnote': [`${TABLE}\nSource: a survey`, 'A1:C3 A4:A4'],
    'an alternative without values': [`${TABLE}\nz`, 'A1:C4'],
  };
  for (const [name, [text, places]] of Object.entries(sheets))
    it(`parts ${name}`, () => expect(blocksIn(text).map(addressOf).join(' ')).to.equal(places));

  it('gives each block its titles', () => {
    expect(blocksIn(`Offers\nMay\n${TABLE}\n\nScaled\n${TABLE}`).map(({ titles }) => titles)).to.eql([
      ['Offers', 'May'],
      ['Scaled'],
    ]);
  });

  it('puts every cell into exactly one block', () => {
    const cell = fc.constantFrom('', '', '', '', '1', '2', '0.5', 'a', 'b', 'x', 'weight', 'min', 'A note.');
    const sheet = fc.array(fc.oneof(fc.constant([]), fc.array(cell, { maxLength: 8 })), { maxLength: 12 });
    const cellsOf = ({ rows, offset = 0 }) =>
      rows.flatMap(({ number, cells }) => cells.flatMap((one, k) => (one ? `${number} ${k + offset} ${one}` : [])));
    const property = fc.property(sheet, (rows) => {
      const grid = gridFrom([['x'], ...rows]);
      expect(
        findBlocks(grid)
          .flatMap((block) => cellsOf(block.grid))
          .sort(),
      ).to.eql(cellsOf(grid).sort());
    });
    fc.assert(property, { seed: 11, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
  });
});

describe('parseSelection', () => {
  const area = { top: 3, bottom: 9, left: 2, right: 6 };
  const meanings = {
    Data: { sheet: 'Data' },
    'b3:$F$9': { sheet: undefined, area },
    'F9:B3': { area },
    "'May, 2026'!B3:F9": { sheet: 'May, 2026', area },
    'Q1!!B3:F9': { sheet: 'Q1!', area },
    'B:F': { area: { ...area, top: 1, bottom: Infinity } },
    'May, 2026,skip=d, no-ids': { sheet: 'May, 2026', options: new Set(['skip=D', 'no-ids']) },
  };
  for (const [text, meaning] of Object.entries(meanings))
    it(`reads ${text}`, () => expect({ sheet: undefined, ...parseSelection(text) }).to.deep.include(meaning));
});
