// Each answer goes to the next service as it came, over SOAP, with documents in the manner of the public clients.
import { expect } from 'chai';
import { catalogue } from '../../../services/index.js';
import { writeJson } from '../../../src/formats/json/write.js';
import { readXmcda } from '../../../src/formats/xmcda/read.js';
import { run } from '../../../src/index.js';
import { asDocuments, documentOf } from '../../support/documents.js';
import { expectClose } from '../../support/expect.js';
import { useServer } from '../../support/server.js';
import { callSoap } from '../../support/soap.js';

const NAMESPACES = {
  '2.0.0': 'http://www.decision-deck.org/2009/XMCDA-2.0.0',
  '2.1.0': 'http://www.decision-deck.org/2009/XMCDA-2.1.0',
  '2.2.0': 'http://www.decision-deck.org/2012/XMCDA-2.2.0',
  '2.2.3': 'http://www.decision-deck.org/2019/XMCDA-2.2.3',
};

const UUID = '3f2b8c1e-9d4a-4b7e-8a55-0c6d1e2f3a4b';
const rows = {
  [UUID]: [12, 1e-4, 7],
  '007': [18, 3e-4, 9],
  7: [15, 9e-4, 4],
  café: [30, 2e-4, 8],
  twin: [15, 9e-4, 4],
};
const ids = [UUID, '007', '7', 'café', 'twin'];
const problem = {
  performanceTable: { columns: ['depth', 'error', 'width'], rows },
  criteriaScales: { depth: 'min', error: 'min', width: 'max' },
  weights: { depth: 5, error: 2, width: 3 },
};
const criteriaThresholds = {
  depth: { indifference: 1, preference: 5, veto: 14 },
  width: { indifference: 0, preference: 2 },
};

const all = (items, write) => items.map(write).join('\n');
const number = (x) =>
  Number.isInteger(x) ? `<integer>${x}</integer>` : `<real>${x.toExponential(1).toUpperCase()}</real>`;
const threshold = ([concept, x]) =>
  `<thresholds><threshold mcdaConcept="${{ indifference: 'ind', preference: 'pref' }[concept] ?? concept}">
   <constant>${number(x)}</constant></threshold></thresholds>`;

/** Another prefix, prose, a dead schema location, split lists, a block for each threshold, and data on a retired row. */
function documentsIn(version) {
  const root = (content) => `<?xml version='1.0' standalone="yes"?><?xml-stylesheet type="text/xsl" href="x.xsl"?>
    <ns0:XMCDA xmlns:ns0="${NAMESPACES[version]}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
      xsi:schemaLocation="${NAMESPACES[version]} file:/nowhere.xsd">
    <projectReference><title>Circuits</title></projectReference>${content}</ns0:XMCDA>`;
  const { columns } = problem.performanceTable;
  const criterion = (id) => `<criterion id="${id}"><scale><quantitative>
    <preferenceDirection>${problem.criteriaScales[id]}</preferenceDirection></quantitative></scale>
    ${all(Object.entries(criteriaThresholds[id] ?? {}), threshold) || '<thresholds/>'}</criterion>`;
  const cell = (x, j) =>
    `<performance><criterionID>${columns[j]}</criterionID><value>${number(x)}</value></performance>`;
  const row = ([id, cells]) =>
    `<alternativePerformances><alternativeID>${id}</alternativeID>${all(cells, cell)}</alternativePerformances>`;
  const weight = ([id, x]) =>
    `<criterionValue><criterionID>${id}</criterionID><value>${number(x)}</value></criterionValue>`;
  const parameter = ([id, value]) => `<parameter${id && ` id="${id}"`}><value>${value}</value></parameter>`;
  return {
    alternatives: root(`<alternatives>${all(ids, (id) => `<alternative id="${id}"/>`)}</alternatives>
      <alternatives><alternative id="retired"><active>false</active></alternative></alternatives>`),
    criteria: root(`<criteria><description><title>Costs</title></description>${all(columns, criterion)}</criteria>`),
    table: root(`<performanceTable>${all(Object.entries({ ...rows, retired: [1, 1, 1] }), row)}</performanceTable>`),
    weights: root(
      `<criteriaValues mcdaConcept="Importance">${all(Object.entries({ ...problem.weights, other: 9 }), weight)}</criteriaValues>`,
    ),
    parameters: (values) => root(`<methodParameters>${all(Object.entries(values), parameter)}</methodParameters>`),
  };
}

const contentOf = (document) => [...(readXmcda(document).fragments[0].content as Iterable<never>)];
const jsonOf = (document) => writeJson(readXmcda(document).fragments);
const pairsOf = (document) => contentOf(document).map(({ row, column }) => `${row} ${column}`);
const cellOf = ({ columns, rows }, a, b) => rows[a][columns.indexOf(b)];
const pairsWhere = (holds) => ids.flatMap((a) => ids.flatMap((b) => (holds(a, b) ? `${a} ${b}` : [])));

describe('the clients of the legacy services', () => {
  const server = useServer();

  async function call(service, inputs) {
    const url = `${server.url}/soap/${service}.py`;
    const { ticket } = await callSoap(url, 'submitProblem', inputs);
    const answer = await callSoap(url, 'requestSolution', { ticket });
    expect(answer['service-status'], answer.messages).to.equal('0');
    return answer;
  }

  async function topsisChain(inputs) {
    const { performance } = await call('TOPSIS_normalizationAndWeighting-PUT', inputs);
    // The weights go to the later steps too, which do not declare them.
    const { ideal_positive, ideal_negative } = await call('TOPSIS_extremeAlternatives-PUT', { ...inputs, performance });
    const { scores } = await call('TOPSIS_ranking-PUT', { ...inputs, performance, ideal_positive, ideal_negative });
    const expected = (await run('topsis', problem)).scores;
    expect(jsonOf(scores)).to.have.all.keys(ids);
    expectClose(jsonOf(scores), expected);
    const numbers = contentOf(scores).map(([, score]) => score);
    expect(numbers).to.deep.equal(numbers.toSorted((a, b) => b - a));
    return [performance, ideal_positive, ideal_negative, scores].map((document) => readXmcda(document).version);
  }

  it('get the scores of topsis from the three TOPSIS steps, in XMCDA 2', async () => {
    const { alternatives, criteria, table, weights } = documentsIn('2.2.3');
    expect(await topsisChain({ alternatives, criteria, performance: table, weights })).to.deep.equal(
      Array(4).fill('2.2.2'),
    );
  });

  it('get them in XMCDA 3 too', async () => {
    const inputs = {
      alternatives: documentOf('3.0.0', ['alternatives', ids]),
      criteria: documentOf('3.0.0', ['criteria', problem.performanceTable.columns]),
      criteria_scales: documentOf('3.0.0', ['criteriaScales', problem.criteriaScales]),
      performance: documentOf('3.0.0', ['performanceTable', problem.performanceTable]),
      weights: documentOf('3.0.0', ['criteriaValues', problem.weights]),
    };
    expect(await topsisChain(inputs)).to.deep.equal(Array(4).fill('3.1.0'));
  });

  it('get the order of promethee1 from the preference, the two flows and the ranking', async () => {
    const { alternatives, criteria, table, weights, parameters } = documentsIn('2.1.0');
    const { preference } = await call('PrometheePreference-J-MCDA', {
      alternatives,
      criteria,
      performances: table,
      weights,
    });
    const flows = async (label) =>
      (
        await call('PrometheeFlows-J-MCDA', {
          alternatives,
          preference,
          flow_type: parameters({ '': `<label>${label}</label>` }),
        })
      ).flows;
    const [positiveFlows, negativeFlows] = [await flows('POSITIVE'), await flows('NEGATIVE')];
    const { promethee1 } = await call('Promethee1Ranking-RXMCDA', { alternatives, positiveFlows, negativeFlows });

    const { preferences, indifferences } = await run('promethee1', { ...problem, criteriaThresholds });
    const expected = pairsWhere((a, b) => a === b || cellOf(preferences, a, b) || cellOf(indifferences, a, b));
    expect(expected).to.include.members(['7 twin', 'twin 7']);
    expect(pairsOf(promethee1)).to.have.members(expected);
    expect(promethee1).not.to.include('<value');
  });

  it('get the credibility of electre3 from J-MCDA, and its cut distilled by ITTB', async () => {
    const { alternatives, criteria, table, weights, parameters } = documentsIn('2.1.0');
    const inputs = { alternatives, criteria, performances: table, weights };
    const { concordance } = await call('ElectreConcordance-J-MCDA', inputs);
    const { discordances } = await call('ElectreDiscordances-J-MCDA', inputs);
    const { outranking } = await call('ElectreOutranking-J-MCDA', {
      alternatives,
      criteria,
      concordance,
      discordances,
    });
    const { credibility } = await run('electre3', { ...problem, criteriaThresholds });
    for (const { row, column, value } of contentOf(outranking))
      expect(value).to.be.closeTo(cellOf(credibility, row, column) ?? 1, 1e-9);

    const options = parameters({
      cut_type: '<label>classical</label>',
      cut_threshold: '<real>0.8</real>',
      classical_output: '<label>classical_binary</label>',
    });
    const { output_relation } = await call('cutRelation-ITTB', { alternatives, relation: outranking, options });
    const cut_threshold = parameters({ '': '<real>0.8</real>' });
    const { binary_relation } = await call('cutRelation-J-MCDA', { alternatives, relation: outranking, cut_threshold });

    // By hand: the first outranks all but 007; 007 outranks café; 7 and its twin only outrank each other. The
    // qualifications are 3, 1, −1, −2, −1. Downwards: the first, 007, the rest. Upwards: café, the twins, the two others.
    const holds = [`${UUID} 7`, `${UUID} café`, `${UUID} twin`, '007 café', '7 twin', 'twin 7'];
    const order = [`${UUID} 007`, '007 7', '007 twin', '7 café', 'twin café', ...holds].sort();
    for (const outrankingRelation of [output_relation, binary_relation]) {
      expect(pairsWhere((a, b) => a !== b && cellOf(jsonOf(outrankingRelation), a, b))).to.have.members(holds);
      const answer = await call('alternativesRankingViaQualificationDistillation-ITTB', {
        alternatives,
        outrankingRelation,
      });
      expect(pairsOf(answer.intersectionDistillation)).to.deep.equal(order);
      expect(readXmcda(answer.intersectionDistillation).version).to.equal('2.0.0');
      expect(answer.intersectionDistillation).not.to.include('<value');
    }
  });

  it('rank a weighted sum, from documents in three namespaces', async () => {
    const [{ alternatives }, { criteria, weights }, { table }] = ['2.0.0', '2.1.0', '2.2.0'].map(documentsIn);
    const inputs = { alternatives, criteria, criteriaWeights: weights, performanceTable: table };
    const { alternativesValues } = await call('weightedSum-PyXMCDA', inputs);
    expectClose(
      contentOf(alternativesValues),
      [81.0002, 117.0006, 87.0018, 174.0004, 87.0018].map((sum, i) => [ids[i], sum]),
    );
    const { alternativesRanks } = await call('rankAlternativesValues-RXMCDA', {
      alternatives,
      overallValues: alternativesValues,
    });
    expect(contentOf(alternativesRanks)).to.deep.equal([1, 4, 2, 5, 2].map((rank, i) => [ids[i], rank]));
  });

  describe('find the text that they match in', () => {
    const concept = (tag, words) => `<${tag} mcdaConcept="${words}">`;
    const values = (words) => concept('alternativesValues', words);
    const pairs = (words) => concept('alternativesComparisons', words);
    const distilled = [values('Downwards distillation'), values('Upwards distillation')];
    const services = {
      'TOPSIS_normalizationAndWeighting-PUT': ['2.2.2', '<performanceTable>'],
      'TOPSIS_extremeAlternatives-PUT': ['2.2.2', '<performanceTable>', '<performanceTable>'],
      'TOPSIS_ranking-PUT': ['2.2.2', '<alternativesValues>'],
      'rankAlternativesValues-RXMCDA': ['2.0.0', values('alternativesRanks')],
      'invertAlternativesRanks-RXMCDA': ['2.0.0', values('ranks')],
      'alternativesValuesKendall-RXMCDA': ['2.0.0', concept('alternativeValue', 'kendallCorrelation')],
      'Promethee1Ranking-RXMCDA': ['2.0.0', pairs('Promethee1')],
      'convertAlternativesRanksToAlternativesComparisons-RXMCDA': ['2.0.0', pairs('alternativesOrder')],
      'computeAlternativesQualification-RXMCDA': ['2.0.0', ...['qualification', 'strength', 'weakness'].map(values)],
      'alternativesRankingViaQualificationDistillation-RXMCDA': [
        '2.0.0',
        pairs('Intersection of upwards and downwards distillation'),
        ...distilled,
      ],
      'criteriaDescriptiveStatistics-RXMCDA': ['2.2.0', ...Array(6).fill('<criteriaValues>'), '<criteriaMatrix>'],
      'cutRelation-ITTB': ['2.0.0', '<alternativesComparisons>'],
      'alternativesRankingViaQualificationDistillation-ITTB': [
        '2.0.0',
        pairs('intersection of upwards and downwards distillation'),
        ...distilled,
      ],
      'weightedSum-PyXMCDA': ['2.0.0', '<alternativesValues>'],
    };

    for (const [name, [version, ...openings]] of Object.entries(services)) {
      it(name, async () => {
        const service = catalogue.get(name);
        const answer = await call(name, asDocuments(service, service.example, '2.1.0'));
        const documents = Object.values(answer).filter((text) => text.startsWith('<'));
        expect(Object.keys(answer).slice(openings.length)).to.deep.equal(['ticket', 'messages', 'service-status']);
        [...openings, '<methodMessages>'].forEach((opening, k) => {
          // dcnspt deletes line breaks, narss cuts at the declaration and the end tag, and nisq replaces ="namespace.
          const shape = /^<\?xml [^>]*\?><xmcda:XMCDA xmlns:xmcda="[^"]+">(<[^>]+>).*<\/xmcda:XMCDA>$/;
          expect(shape.exec(documents[k].replaceAll('\n', ''))?.[1]).to.equal(opening);
          const read = readXmcda(documents[k]);
          expect([read.version, read.fragments.length]).to.deep.equal([version, 1]);
          // nisq and cloudaid read value/real.
          expect(documents[k]).not.to.match(/<integer|<values/);
        });
      });
    }
  });
});
