import { expect } from 'chai';
import { offers } from '../../services/examples.js';
import { catalogue } from '../../services/index.js';
import { widthOf } from '../../src/pictures/font.js';
import { describeService } from '../../src/engine/describe.js';
import { picturesOf, toPng, whyNoPicture } from '../../src/engine/answer/pictures.js';
import { expectRefusal } from '../support/expect.js';
import { pictureOf, readPng } from '../support/pictures.js';

function problemOf(rows, columns = ['x', 'y'], weights = columns.map(() => 1)) {
  return {
    performanceTable: { columns, rows: Object.fromEntries(rows) },
    criteriaScales: Object.fromEntries(columns.map((id) => [id, 'max'])),
    weights: Object.fromEntries(columns.map((id, j) => [id, weights[j]])),
  };
}

const spreadOut = (ids, columns?) =>
  problemOf(
    ids.map((id, i) => [id, [i + 1, ((i * 7) % 11) + 1]]),
    columns,
  );
const numbered = (n, stem = 'a') => Array.from({ length: n }, (_, i) => `${stem}${i}`);

/** d and its twin lie below b and c, which are incomparable, and those below a. */
const diamond = problemOf(Object.entries({ d: [1, 1], b: [3, 2], a: [4, 4], c: [2, 3], twin: [1, 1] }));

/** Each kind of picture that names the alternatives, with what its service needs besides the problem. */
function kinds(problem) {
  const { columns } = problem.performanceTable;
  const profile = {
    categoriesProfiles: { [`p${columns[0]}`]: columns },
    profilesPerformanceTable: { columns, rows: { [`p${columns[0]}`]: [3, 5] } },
  };
  return [
    ['topsis', problem],
    ['topsis', problem, 'ranking'],
    ['electre1', problem],
    ['electre3', problem],
    ['promethee2', problem, 'gaia'],
    ['electreTri', { ...problem, ...profile }],
    ['rankAcceptability', { ...problem, parameters: { method: 'saw', samples: 20 } }],
    ['compareMethods', { ...problem, parameters: { methods: ['saw', 'topsis'] } }],
    ['plotNumericPerformanceTable-ITTB', problem],
  ];
}

describe('the pictures on offer', () => {
  it('are those of the service and of its outputs', () => {
    const expected = {
      topsis: 'scores ranking',
      criticWeights: 'weights',
      electre1: 'outranking',
      electre3: 'hasse ranking',
      promethee1: 'hasse gaia',
      promethee2: 'scores ranking gaia',
      mrSort: 'profiles',
      uta: 'functions scores weights ranking',
      maut: 'scores ranking functions',
      rankAcceptability: 'acceptability',
      weightStability: 'stability weights',
      compareMethods: 'comparison ranking',
      rankReversal: 'values',
      convertXMCDA: '',
    };
    for (const [service, names] of Object.entries(expected)) {
      const { pictures } = describeService(catalogue.get(service));
      expect(pictures.map(({ name }) => name).join(' '), service).to.equal(names);
    }
    expect(whyNoPicture(catalogue.get('convertXMCDA'))).to.equal('convertXMCDA has nothing to draw.');
    expect(whyNoPicture(catalogue.get('topsis'), 'gaia')).to.include('Its pictures are scores, ranking.');
  });

  it('can be drawn for the example of every kind of service, with a title and a text alternative', async () => {
    const drawing = catalogue.services.filter((one) => picturesOf(one).length > 0);
    const byPorts = new Map(drawing.map((one) => [JSON.stringify([Object.keys(one.inputs), picturesOf(one)]), one]));
    for (const service of byPorts.values()) {
      const { title, description, svg } = await pictureOf(service.name);
      expect(title, service.name).to.not.equal('');
      expect(description, service.name).to.match(/\.\n/);
      expect(svg, service.name).to.not.match(/NaN|undefined|Infinity/);
    }
  });

  it('give way to the next where an output is absent, unless asked for by name', async () => {
    const { comparisons } = catalogue.get('ahp').example;
    expect((await pictureOf('ahp', { comparisons })).title).to.equal('Weights (ahp)');
    await expectRefusal(pictureOf('ahp', { comparisons }, 'scores'), 'scores cannot be drawn');
  });
});

describe('a picture', () => {
  it('of scores has the best on top, also where lower is better', async () => {
    const { order, row, shown } = await pictureOf('vikor', diamond);
    expect(order(['a', 'b', 'd'])).to.deep.equal(['a', 'b', 'd']);
    // Q is 0 for the ideal alternative, and 1 for the worst.
    expect(row('a')).to.deep.equal(['a', '0', 'rank 1']);
    expect(row('twin')).to.deep.equal(['twin', '1', 'rank 4']);
    expect(shown).to.include('lower is better');
  });

  it('of a ranking merges ties', async () => {
    const { boxes, arcs } = await pictureOf('saw', diamond, 'ranking');
    expect(boxes).to.deep.equal([['★ 1. a'], ['2. b', '2. c'], ['4. d', '4. twin']]);
    expect(arcs).to.equal(2);
  });

  it('of a partial ranking has no transitive arc', async () => {
    // With the weights 5 and 4, and in 36ths, b has the flows 19 and 17, and c and e have 13 and 14.
    const rows = Object.entries({ top: [9, 9], b: [3, 1], c: [2, 2], e: [2, 2], low: [0, 0] });
    const { boxes, arcs, description } = await pictureOf('promethee1', problemOf(rows, ['x', 'y'], [5, 4]));
    expect(boxes).to.have.deep.members([['★ top'], ['b'], ['c', 'e'], ['low']]);
    expect(description).to.include('top is better than b.').and.include('e ties with c.');
    expect(description).to.not.include('top is better than low');
    expect(description).to.not.match(/b is better than c|c is better than b/);
    expect(arcs).to.equal(4);
  });

  it('of an outranking relation keeps every arc, and marks the kernel', async () => {
    const rows = Object.entries({ b: [3, 2], c: [2, 3], d: [1, 1], twin: [1, 1] });
    const { boxes, arcs, description } = await pictureOf('electre1', problemOf(rows));
    expect(boxes.flat()).to.have.members(['★ b', '★ c', 'd', 'twin']);
    // b and c over both others, and one arrow with two heads.
    expect(arcs).to.equal(5);
    expect(description)
      .to.include('d outranks twin.')
      .and.include('twin outranks d.')
      .and.include('c is in the kernel');
  });

  it('of a sorting puts better to the right, on either side of the profile', async () => {
    const { row, order, elements, labels } = await pictureOf('mrSort', {
      performanceTable: { columns: ['cost'], rows: { dear: [9], cheap: [1] } },
      criteriaScales: { cost: 'min' },
      weights: { cost: 1 },
      categoriesProfiles: { fair: ['no', 'yes'] },
      profilesPerformanceTable: { columns: ['cost'], rows: { fair: [5] } },
    });
    expect(order(['dear', 'cheap'])).to.deep.equal(['cheap', 'dear']);
    expect(row('cheap')).to.deep.equal(['cheap', 'yes']);
    const [cheap, dear] = elements.filter(({ attributes }) => attributes.fill === '#0072b2');
    expect(labels.find(({ text }) => text === '1').x).to.be.closeTo((cheap.x + dear.x) / 2, 1);
    expect(cheap.x).to.be.above(dear.x);
  });

  it('of value functions has a panel for each', async () => {
    const valueFunctions = { x: [[0, 0], [5, 0.75]], y: [[0, 0], [2, 0.2], [5, 0.25]] }; // prettier-ignore
    const { texts, description } = await pictureOf('maut', { ...diamond, valueFunctions }, 'functions');
    expect(texts).to.include.members(['x', 'y']);
    expect(description).to.include('y: 0 at 0, 0.2 at 2, 0.25 at 5.');
  });

  it('of an analysis writes its numbers beside its shades', async () => {
    const shares = await pictureOf('rankAcceptability', { ...diamond, parameters: { method: 'saw', samples: 50 } });
    expect(shares.row('a')).to.deep.equal(['a', '100%', '0%', '0%', '0%', '0%']);
    expect(shares.row('twin')).to.deep.equal(['twin', '0%', '0%', '0%', '50%', '50%']);
    const ranks = await pictureOf('compareMethods', { ...diamond, parameters: { methods: ['saw', 'vikor'] } });
    expect(ranks.row('d')).to.deep.equal(['d', '4', '4', 'always 4']);
    // The two are mirror images, so the winner changes at equal weights.
    const mirrored = problemOf(Object.entries({ b: [3, 2], c: [2, 3] }), ['x', 'y'], [3, 1]);
    const intervals = await pictureOf('weightStability', { ...mirrored, parameters: { method: 'saw' } });
    expect(intervals.row('x')).to.deep.equal(['x', '50% to 100%, now 75%']);
  });

  it('of the GAIA plane names its parts, and the share of variance', async () => {
    const { texts, shown } = await pictureOf('promethee2', diamond, 'gaia');
    expect(texts).to.include.members(['a', 'b', 'c', 'd', 'twin', 'x', 'y', 'decision stick']);
    expect(shown).to.include('keeps 100% of the variance');
  });
});

describe('every kind of picture', () => {
  it("keeps users' text as text", async () => {
    const ids = [
      '<script>x</script>',
      '"];a->b[URL="',
      '\\N\\G&amp;',
      'datum.x[0]',
      '__proto__',
      'constructor',
      "'+{a}",
    ];
    const columns = ['<image href="x"/>', 'toString'];
    const problem = spreadOut([...ids, 'a\u0007\u202E'], columns);
    const functions = Object.fromEntries(columns.map((id) => [id, [[0, 0], [20, 1]]])); // prettier-ignore
    const ofCriteria = [
      ['criticWeights', problem],
      ['weightStability', { ...problem, parameters: { method: 'saw' } }],
      ['maut', { ...problem, valueFunctions: functions }, 'functions'],
    ];
    const allowed = ['svg', 'title', 'desc', 'g', 'rect', 'path', 'line', 'polygon', 'text', 'tspan'];
    for (const kind of [...kinds(problem), ...ofCriteria]) {
      const { elements, shown, svg } = await pictureOf(...kind);
      for (const id of ofCriteria.includes(kind) ? columns : ids) expect(shown, kind[0]).to.include(id);
      expect(allowed).to.include.members([...new Set(elements.map(({ name }) => name))]);
      expect(JSON.stringify(elements.map(({ attributes }) => attributes))).to.not.match(/href|<script|url\(|datum/i);
      expect(svg).to.not.include('\u202E');
    }
  });

  it('names each of 100 long ids, within its bounds', async () => {
    const ids = numbered(100, 'Žďár–Θήβα–Пермь, établissement nº ');
    for (const kind of kinds(spreadOut(ids))) {
      const { shown, description, labels, width, height } = await pictureOf(...kind);
      const unbroken = `${shown} `.replace(/(?<!\d) /g, '');
      for (const id of ids) {
        expect(description, kind[0]).to.match(new RegExp(`${id}\\b`));
        expect(unbroken.includes(`${id.replaceAll(' ', '')} `), `${kind[0]}: ${id}`).to.equal(true);
      }
      for (const { name, text, x, y, attributes } of labels) {
        if (name === 'tspan' || attributes.transform?.includes('rotate')) continue;
        const length = widthOf(text, {
          size: parseInt(attributes['font-size']),
          bold: attributes['font-weight'] === 'bold',
        });
        const left = x - length * ({ middle: 0.5, end: 1 }[attributes['text-anchor']] ?? 0);
        expect(left >= 0 && left + length <= width && y > 10 && y <= height, `${kind[0]}: ${text}`).to.equal(true);
      }
    }
  });

  it('draws a single alternative', async () => {
    for (const kind of kinds(spreadOut(['only']))) expect((await pictureOf(...kind)).shown, kind[0]).to.include('only');
  });
});

describe('a picture of very many alternatives', () => {
  const many = problemOf(numbered(10_000).map((id, i) => [id, [i, i]]));

  it('shows the best, and says so', async () => {
    const { texts, shown } = await pictureOf('saw', many);
    expect(texts).to.include.members(['a9999', 'a9900']).and.not.include('a9899');
    expect(shown).to.include('Only the first 100 of 10,000 alternatives');
  });

  it('needs no matrix of all pairs', async () => {
    expect((await pictureOf('promethee1', many)).shown)
      .to.include('GAIA')
      .and.include('best 20 of 10,000');
    await expectRefusal(pictureOf('promethee1', many, 'hasse'), '1000 alternatives');
    const { boxes, shown } = await pictureOf('electre1', problemOf(numbered(1001).map((id, i) => [id, [i, i]])));
    expect(boxes).to.deep.equal([['★ a1000']]);
    expect(shown).to.include('only its kernel');
  });
});

describe('a PNG', () => {
  it("is twice its SVG's size, and not blank", async () => {
    const { svg, width, height } = await pictureOf('topsis', offers);
    const png = readPng(await toPng(svg));
    expect(png).to.include({ width: 2 * width, height: 2 * height });
    expect(png.inked / (png.width * png.height)).to.be.within(0.05, 0.6);
  });

  it('has Latin, Greek and Cyrillic letters in the font that comes with it', async () => {
    const start =
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 20"><rect width="30" height="20" fill="#fff"/>';
    const inks = [];
    for (const letter of 'ŁΩж') inks.push(readPng(await toPng(`${start}<text y="15">${letter}</text></svg>`)).inked);
    // A letter that is missing would be blank, or the same box as the others.
    expect(new Set(inks).size).to.equal(3);
    expect(Math.min(...inks)).to.be.above(30);
  });
});
