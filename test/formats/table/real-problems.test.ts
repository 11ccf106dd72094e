import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeWorkbook } from '../../../src/formats/table/writing/xlsx.js';
import { run } from '../../../src/index.js';
import { folderWith, root, xmcda } from '../../support/command.js';
import { expectClose, expectRefusal } from '../../support/expect.js';

const rowsOf = (csv) =>
  csv.split('\n').map((line) => line.split(',').map((cell) => (cell === '' ? null : isNaN(+cell) ? cell : +cell)));
const workbook = (sheets) => writeWorkbook(Object.entries(sheets).map(([name, csv]) => ({ name, rows: rowsOf(csv) })));
const turned = (csv) =>
  rowsOf(csv)[0]
    .map((_, j) =>
      rowsOf(csv)
        .map((row) => row[j])
        .join(),
    )
    .join('\n');

describe('a hierarchy in a sheet', () => {
  // Each alternative is 1 on one leaf, so its score under saw is that leaf's global weight.
  const sheet =
    ',goal,pair,x,y,z\nparent,,goal,pair,pair,goal\ndirection,,,max,max,max\nweight,,6,25,75,4\nu,,,1,0,0\nv,,,0,1,0\nw2,,,0,0,1';
  const table = ',x,y,z\ndirection,max,max,max\nu,1,0,0\nv,0,1,0\nw2,0,0,1';
  const scores = { u: 0.15, v: 0.45, w2: 0.4 };

  it('is the row or the column parent, also when the sheet comes on each port', async () => {
    for (const problem of [sheet, turned(sheet), workbook({ data: sheet })])
      expectClose((await run('saw', { problem })).scores, scores);
    const apart = { performanceTable: sheet, criteriaScales: sheet, weights: sheet, criteriaHierarchy: sheet };
    expectClose((await run('saw', apart)).scores, scores);
    const { criteriaHierarchy } = await run('csvToXMCDA-table', { table: sheet });
    expect(criteriaHierarchy).to.deep.equal({ goal: ['pair', 'z'], pair: ['x', 'y'] });
  });

  it('is written as one sheet that reads back', async () => {
    const { stdout } = await xmcda('convert', 'tree.csv', '--to', 'csv', { cwd: folderWith({ 'tree.csv': sheet }) });
    expectClose((await run('saw', { problem: stdout })).scores, scores);
  });

  it('is a list of nodes, alone or in a workbook', async () => {
    const weights = { pair: 6, x: 1, y: 3, z: 4 };
    for (const criteriaHierarchy of ['criterion,parent\npair,\nx,pair\ny,pair', 'x,pair\ny,pair'])
      expectClose((await run('saw', { problem: table, weights, criteriaHierarchy })).scores, scores);
    const problem = workbook({ data: table, tree: 'criterion,parent,weight\npair,,6\nx,pair,1\ny,pair,3\nz,,4' });
    expectClose((await run('saw', { problem })).scores, scores);
    const matrix = ',pair,z,x,y\npair,1,1.5,,\nz,,1,,\nx,,,1,\ny,,,3,1';
    const { weights: found } = await run('ahp', {
      problem: workbook({ matrix, tree: 'criterion,parent\nx,pair\ny,pair' }),
    });
    expectClose(found, { x: 0.15, y: 0.45, z: 0.4 });
  });

  it('leaves an alternative that is called parent, and names a cycle', async () => {
    const { ranks } = await run('saw', { problem: ',x,y\ndirection,max,max\nweight,1,1\nparent,5,6\nchild,1,2' });
    expect(ranks).to.deep.equal({ parent: 1, child: 2 });
    await expectRefusal(run('saw', { problem: sheet.replace('parent,,goal', 'parent,pair,goal') }), 'cycle', '"pair"');
  });
});

describe('a group in a file', () => {
  const merged = { columns: ['x', 'y'], rows: { a: [2, 5], b: [4, 7] } };
  const sheets = { Ana: ',x,y\na,1,5\nb,3,6', Ben: ',x,y\na,3,\nb,5,8' };
  const long = 'member,offer,x,y\nAna,a,1,5\nBen,a,3,\nAna,b,3,6\nBen,b,5,8';

  it('is a sheet a member or a column of members, on the port or as the problem', async () => {
    for (const file of [workbook(sheets), long])
      for (const port of ['problem', 'tablesByMember'])
        expectClose((await run('aggregateJudgements', { [port]: file })).performanceTable, merged);
  });

  it('holds matrices in the same ways', async () => {
    const comparisons = [
      workbook({ Ana: ',x,y\nx,1,9\ny,,1', Ben: ',x,y\nx,1,1\ny,1,1' }),
      'member,,x,y\nAna,x,1,9\nAna,y,,1\nBen,x,1,1\nBen,y,1,1',
    ];
    for (const file of comparisons)
      for (const port of ['problem', 'comparisonsByMember'])
        expectClose((await run('aggregateJudgements', { [port]: file })).comparisons.rows.x, [1, 3]);
    const problem = workbook({ Ana: ',x,y\nx,0,4\ny,1,0', Ben: ',x,y\nx,0,2\ny,3,0' });
    expectClose((await run('aggregateJudgements', { problem })).influences.rows, { x: [0, 3], y: [2, 0] });
  });

  it('is one table beside the weights and the votes of the members', async () => {
    const [offers, members] = [
      ',x,y\ndirection,max,max\na,1,0\nb,0,1',
      'member,x,y,voting weight\nAna,9,1,1\nBen,1,9,3',
    ];
    const parameters = { method: 'saw' };
    for (const inputs of [
      { problem: workbook({ offers, members }) },
      { problem: `${offers}\n\n${members}` },
      { problem: offers, weightsByMember: ',x,y\nAna,0.9,0.1\nBen,0.1,0.9', votingWeights: 'Ana,1\nBen,3' },
    ])
      expectClose((await run('groupRanking', { ...inputs, parameters })).scores, { a: 1.75, b: 1.25 });
  });

  it('refuses directions that disagree, and a file without members', async () => {
    const problem = workbook({
      Ana: ',x,y\ndirection,max,min\na,1,2\nb,2,2',
      Ben: ',x,y\ndirection,max,max\na,1,2\nb,2,2',
    });
    await expectRefusal(run('aggregateJudgements', { problem }), '"Ana" and "Ben"', 'criteriaScales');
    await expectRefusal(run('aggregateJudgements', { tablesByMember: sheets.Ana }), 'names no member');
  });
});

describe('a sheet with gaps', () => {
  const problem = ',x,y\ndirection,max,max\nweight,1,1\nfill rule,mean,0\na,1,\nb,,2\nc,3,4';

  it('goes to the services that take gaps, and the others name them', async () => {
    expectClose((await run('fillGaps', { problem })).performanceTable.rows, { a: [1, 0], b: [2, 2] });
    expectClose((await run('fillGaps', { performanceTable: problem, parameters: { rule: 'median' } })).summary, {
      gaps: 2,
    });
    await expectRefusal(run('saw', { problem }), '"b" on "x"', 'fillGaps');
  });
});

describe('the page on groups, hierarchies and gaps', () => {
  const page = readFileSync(join(root, 'docs/real-problems.md'), 'utf8');
  // In the hierarchy Birch is the cheapest on both costs, and Cedar the best on all of quality.
  const expected = {
    'examples/hierarchy.xlsx': ({ nodeRanks: { columns, rows } }) =>
      expect([rows.Birch[columns.indexOf('cost')], rows.Cedar[columns.indexOf('quality')]]).to.deep.equal([1, 1]),
    'examples/group.xlsx': ({ rankings }) => expect(rankings.columns).to.deep.equal(['Finance', 'Sales', 'Staff']),
  };

  // The docs' own test runs the page's other commands.
  for (const [line] of page.matchAll(/(?<=^xmcda )run \w+ examples\/.*/gm)) {
    it(`runs ${line}`, async () => {
      const args = line.split(' ');
      const { code, stdout, stderr } = await xmcda(...args, '--format', 'json');
      expect(code, stderr).to.equal(0);
      expected[args[2]](JSON.parse(stdout));
    });
  }
});
