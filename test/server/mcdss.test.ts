import { expect } from 'chai';
import { round } from '../../src/server/mcdss/ranking.js';
import { startServer, useServer } from '../support/server.js';

const MATRIX = `Number of alternatives;2;
Number of criteria;2;
Alternatives / Criteria;x;y
a;3;0
b;4;5`;

const DETAILS = `Number of criteria;2;
Agreement Threshold;0.7;
;x;y
Weights;1;3
Optimization Type;0;1
Veto Thresholds;0;0
Preference Thresholds;2;0
Indifference Thresholds;0;0
Criteria Types;linear;usual`;

const ROWS = [
  ['a', 3, 0],
  ['b', 4, 5],
];

/** The problem of the two files as JSON, with some of it changed. */
function problem(details = {}, rows = ROWS, matrix = {}) {
  return {
    Decision_Matrix: {
      Number_of_alternatives: rows.length,
      Number_of_criteria: 2,
      Alternatives: rows.map(([Name, ...Values]) => ({ Name, Values })),
      ...matrix,
    },
    Criteria_Details: {
      Number_of_criteria: 2,
      Weights: [1, 3],
      Optimization_Type: [0, 1],
      Agreement_Threshold: 0.7,
      Veto_Thresholds: [0, 0],
      Preference_Thresholds: [2, 0],
      Indifference_Thresholds: [0, 0],
      Criteria_Types: ['linear', 'usual'],
      ...details,
    },
  };
}

const ranked = (...scores) => scores.map(([Alternative, Score], k) => ({ Alternative, Ranking: k + 1, Score }));

// By hand, with the weights 1/4 and 3/4. MAUT: each is best on one criterion. TOPSIS: both columns have length 5, so
// a lies 0.05 from the ideal and 0.75 from its opposite. PROMETHEE: π(a, b) = 3/4, and π(b, a) = 1/4 · 1/2.
const METHODS = [
  ['maut', 'Maut', ranked(['a', 0.75], ['b', 0.25])],
  ['topsis', 'Topsis', ranked(['a', 0.9375], ['b', 0.0625])],
  ['electreI', 'Electre I', [{ Alternatives: ['a', 'b'], 'Dominance Table': JSON.parse('[[0, 1], [0, 0]]') }]],
  ['prometheeII', 'Promethee II', ranked(['a', 0.625], ['b', -0.625])],
];
const [[, , MAUT]] = METHODS;

const file = (field, content, name = 'upload.csv') => [`name="${field}"; filename="${name}"`, content];
const files = (matrix = MATRIX, details = DETAILS) => [
  file('Decision Matrix', matrix),
  file('Criteria Details', details),
];
const method = (label) => ['name="method"', label];

function clientOf(server) {
  async function ask(path, init) {
    const response = await fetch(`${server.url}/mcdss${path}`, init);
    const [text, type] = [await response.text(), response.headers.get('content-type')];
    return {
      status: response.status,
      headers: response.headers,
      type,
      body: type === 'application/json' ? JSON.parse(text) : text,
    };
  }
  const send = (path, type, body, headers = {}) =>
    ask(path, { method: 'POST', headers: { 'content-type': type, ...headers }, body });
  const post = (path, json, headers?) => send(path, 'application/json', JSON.stringify(json), headers);
  const upload = (path, parts) => {
    const pieces = parts.flatMap(([about, content]) => [
      `--edge\r\nContent-Disposition: form-data; ${about}\r\n\r\n`,
      content,
      '\r\n',
    ]);
    return send(path, 'multipart/form-data; boundary=edge', new Blob([...pieces, '--edge--\r\n']));
  };
  return { ask, send, post, upload };
}

async function expectError(request, message, status = 400) {
  const answer = await request;
  expect(answer, answer.body).to.include({ status, type: 'text/plain; charset=utf-8' });
  if (message instanceof RegExp) expect(answer.body).to.match(message);
  else expect(answer.body).to.equal(message);
}

async function expectAnswer(request, expected) {
  const { status, body } = await request;
  expect({ status, body }).to.deep.equal({ status: 200, body: expected });
}

describe('the MCDSS routes', () => {
  const { ask, send, post, upload } = clientOf(useServer());
  const dominance = async (...changes) =>
    (await post('/electreI', problem(...changes))).body[0]['Dominance Table'].flat();
  const flowOfFirst = async (details, lead) => {
    const rows = [
      ['a', lead[0], 0],
      ['b', lead[1], 0],
    ];
    const { body } = await post('/prometheeII', problem({ Weights: [1, 0], ...details }, rows));
    return body.find(({ Alternative }) => Alternative === 'a').Score;
  };

  for (const [path, label, expected] of METHODS) {
    it(`answers ${label} on its three routes`, async () => {
      await expectAnswer(post(`/${path}`, problem()), expected);
      await expectAnswer(upload(`/${path}/file`, files()), expected);
      await expectAnswer(upload('/file', [...files(), method(label)]), expected);
    });
  }

  it('knows no other verb or path', async () => {
    for (const verb of ['GET', 'PUT', 'DELETE']) await expectError(ask('/maut', { method: verb }), /POST/, 405);
    for (const path of ['', '/', '/Maut', '/maut/', '/electrei', '/maut/files'])
      await expectError(post(path, problem()), /\/mcdss\/topsis/, 404);
  });

  it('allows every origin, on errors too', async () => {
    const origin = 'https://app.example';
    const headers = {
      origin,
      'access-control-request-method': 'POST',
      'access-control-request-headers': 'content-type',
    };
    const preflight = await ask('/topsis/file', { method: 'OPTIONS', headers });
    expect(preflight.status).to.equal(200);
    expect(Object.fromEntries(preflight.headers)).to.include({
      'access-control-allow-origin': origin,
      'access-control-allow-headers': 'content-type',
      'access-control-allow-methods': 'OPTIONS, POST',
    });
    expect((await post('/maut', {}, { origin })).headers.get('access-control-allow-origin')).to.equal(origin);
    expect((await post('/maut', problem())).headers.get('access-control-allow-origin')).to.equal('*');
  });

  it('goes by the counts, takes numbers in strings, and reads only the keys that it needs', async () => {
    const rows = [['a', '3', ' 0 ', 'surplus'], ['b', '4e0', 5], ['surplus']];
    const details = { Number_of_criteria: '2', Weights: ['1', 3, null], Veto_Thresholds: [-1], Criteria_Types: 'none' };
    await expectAnswer(post('/maut', problem(details, rows, { Number_of_alternatives: '2', Criteria: 7 })), MAUT);
  });

  it('returns names as sent, and orders equal scores by falling code point', async () => {
    const names = ['😀', '\uFFFD', 'e\u0301', '__proto__', 'Offer 2', 'Offer 2', 'Offer 10', ' padded ', ''];
    const rows = names.toSorted().map((name) => [name, 1, 1]);
    await expectAnswer(post('/maut', problem({}, rows)), ranked(...names.map((name) => [name, 0])));
    await expectAnswer(
      post(
        '/maut',
        problem({}, [
          [9, 1, 1],
          [10, 1, 1],
        ]),
      ),
      ranked([10, 0], [9, 0]),
    );
    const { body } = await post(
      '/electreI',
      problem({}, [
        ['twin', 4, 0],
        ['twin', 3, 5],
      ]),
    );
    expect(body).to.deep.equal([{ ...METHODS[2][2][0], Alternatives: ['twin', 'twin'] }]);
  });

  it('rounds a half to the even digit', () => {
    // What Python's round(x, 4) gives for these as NumPy numbers.
    expect([0.03125, 0.09375, 0.00625, 0.12346, 1].map(round)).to.deep.equal([0.0312, 0.0938, 0.0062, 0.1235, 1]);
  });

  it('rounds each flow before it subtracts them', async () => {
    // The flows are 2/3 and 1/3, whose difference would round to 0.3333.
    const { body } = await post('/prometheeII', problem({ Weights: [1, 2], Criteria_Types: ['usual', 'usual'] }));
    expect(body).to.deep.equal(ranked(['a', 0.6667 - 0.3333], ['b', 0.3333 - 0.6667]));
  });

  it('takes a veto of 0 for none, and a lead that equals a veto for one', async () => {
    expect(await dominance({ Veto_Thresholds: [1.5, 0] })).to.deep.equal([0, 1, 0, 0]);
    expect(await dominance({ Veto_Thresholds: [1, 0] })).to.deep.equal([0, 0, 0, 0]);
    expect(await dominance({}, [ROWS[0]])).to.deep.equal([0]);
  });

  describe('uploads', () => {
    const dressings = {
      'a byte order mark and CRLF': (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
      'quotes around every cell': (text) => text.replace(/[^;\n]+/g, '"$&"'),
      'rows of unequal length, and blank lines': (text) => `${text.replace(/;$/gm, '').replaceAll('\n', '\n\n')}\n\n`,
      commas: (text) => text.replaceAll(';', ','),
      'tabs in UTF-16': (text) => Buffer.from(`\uFEFF${text.replaceAll(';', '\t')}`, 'utf16le'),
      'a title, an empty column and padding': (text) => `Flats, by price\n${text.replace(/^|;/gm, ' ; ')}`,
      'decimal commas': (text) => text.replaceAll(';3', ';3,0').replace('0.7', '0,7'),
    };
    for (const [form, dress] of Object.entries(dressings)) {
      it(`may have ${form}`, async () => {
        for (const [path, , expected] of METHODS)
          await expectAnswer(upload(`/${path}/file`, files(dress(MATRIX), dress(DETAILS))), expected);
      });
    }

    it('may have their labels in any order, of which the first counts, and lack those not needed', async () => {
      const details = 'Optimization Type;0;1;9\nWeights;1;3\nNumber of criteria;2\nWeights;3;1';
      const parts = [file('Criteria Details', details, 'D.CSV'), file('Decision Matrix', `${MATRIX};surplus\nsurplus`)];
      await expectAnswer(upload('/maut/file', parts), MAUT);
    });

    it('have the point as their decimal mark, even before three digits', async () => {
      const parts = files(MATRIX.replace('a;3', 'a;3.125'), DETAILS.replace('Weights;1;3', 'Weights;1.000;3'));
      await expectAnswer(upload('/maut/file', parts), MAUT);
    });
  });

  describe('errors', () => {
    it('has one message for details that are missing, short or no numbers', async () => {
      const faults = [
        ['/maut', { Number_of_criteria: undefined }],
        ['/maut', { Number_of_criteria: 1e12 }],
        ['/maut', { Weights: [1] }],
        ['/topsis', { Weights: [1, ''] }],
        ['/topsis', { Optimization_Type: [0, 'min'] }],
        ['/electreI', { Agreement_Threshold: undefined }],
        ['/electreI', { Veto_Thresholds: [0, null] }],
        ['/prometheeII', { Preference_Thresholds: [2] }],
        ['/prometheeII', { Indifference_Thresholds: undefined }],
        ['/prometheeII', { Criteria_Types: ['usual'], Optimization_Type: [2, 2] }],
      ];
      for (const [path, fault] of faults)
        await expectError(post(path, problem(fault)), 'Wrong configuration of the input');
      for (const details of [
        '',
        DETAILS.replace('Weights', 'weights'),
        DETAILS.replace('1;3', '1;'),
        DETAILS.replace('0.7', 'x'),
      ])
        await expectError(
          upload('/electreI/file', files(MATRIX, details)),
          'Wrong configuration of the uploaded files',
        );
    });

    it('checks the details in the order of MCDSS, in its words', async () => {
      const faults = [
        ['/maut', { Optimization_Type: [2] }, 'Optimization types can only take values of 0 or 1'],
        ['/electreI', { Veto_Thresholds: [-1] }, 'Veto thresholds can only take nonnegative values'],
        ['/prometheeII', { Preference_Thresholds: [-1] }, 'Preference thresholds can only take nonnegative values'],
        ['/prometheeII', { Indifference_Thresholds: [-1] }, 'Indiferrence thresholds can only take nonnegative values'],
        [
          '/prometheeII',
          { Criteria_Types: ['Usual'] },
          'The criteria types, used in Promethee II, can only take the following values: usual, quasi, linear, linear with indifference threshold, and level.  ',
        ],
        ['/topsis', { Number_of_criteria: 1 }, 'Number of criteria should be the same in both files'],
        ['/topsis', { Weights: [0, 0] }, /all weights are 0/],
      ];
      for (const [k, [path, , message]] of faults.entries()) {
        const thisAndLater = Object.assign({}, ...faults.slice(k).map(([, fault]) => fault));
        await expectError(post(path, problem(thisAndLater)), message);
      }
    });

    it('checks an upload first, then the method, then the files', async () => {
      const [matrix] = files('nonsense');
      const withDetails = (name) => [matrix, file('Criteria Details', '', name), method('maut')];
      const both = 'Both the Decision Matrix file and the Criteria Details file are required';
      await expectError(upload('/file', [matrix]), /method is missing/);
      await expectError(upload('/file', [matrix, ['name="Criteria Details"', DETAILS], method('maut')]), both);
      await expectError(post('/maut/file', problem()), both);
      await expectError(upload('/file', withDetails('')), 'Select files for upload');
      await expectError(upload('/file', withDetails('details.csv.txt')), 'Allowed file type is csv');
      await expectError(upload('/file', withDetails('details.csv')), 'Method does not exist', 404);
      await expectError(upload('/maut/file', withDetails('details.csv')), /^Decision Matrix: "Number of alternatives"/);
    });

    it('says what is wrong with a body or a matrix', async () => {
      await expectError(send('/maut', 'text/plain', JSON.stringify(problem())), /application\/json/);
      await expectError(send('/maut', 'application/json', '{"Decision'), /malformed/);
      await expectError(post('/maut', {}), /Decision_Matrix is missing/);
      await expectError(post('/maut', problem({ Weights: [] }, [['a', 1]])), /alternative 1: Values is a list of 1/);
      await expectError(post('/maut', problem({}, [['a', 1, '<b>']])), /value 2 is "<b>"/);
      await expectError(post('/maut', problem({}, [[undefined, 1, 1]])), /Name is missing/);
      await expectError(post('/maut', problem({}, ROWS, { Number_of_alternatives: 3 })), /expected a list of 3/);
      await expectError(post('/maut', problem({}, [])), /Number_of_alternatives is 0/);
      await expectError(upload('/maut/file', files(MATRIX.replace(';5', ';five'))), /row 5, column 3.*"five"/);
      await expectError(upload('/maut/file', files(MATRIX.replace(';5', ''))), /row 5 has 1 values/);
      await expectError(upload('/maut/file', files(MATRIX.replace('2', '3'))), /followed by 2 rows; expected 3/);
      const cut = '--edge\r\nContent-Disposition: form-data; name="a"; filename="a.csv"\r\n\r\n1;2';
      for (const body of [cut, cut.slice(0, 30), '--edge\r\n', 'nonsense', ''])
        await expectError(send('/maut/file', 'multipart/form-data; boundary=edge', body), /multipart|are required/);
      await expectError(send('/maut/file', 'multipart/form-data', cut), /boundary/);
      await expectError(upload('/file', Array(101).fill(method('Maut'))), /more than 100 parts/);
    });
  });

  describe('where MCDSS is wrong', () => {
    const shape = (type, q, p) => ({
      Criteria_Types: [type, 'usual'],
      Indifference_Thresholds: [q, 0],
      Preference_Thresholds: [p, 0],
    });

    it('follows Brans on the thresholds', async () => {
      expect(await flowOfFirst(shape('level', 1, 2), [1, 0])).to.equal(0);
      expect(await flowOfFirst(shape('level', 1, 2), [2, 0])).to.equal(0.5);
      expect(await flowOfFirst(shape('linear with indifference threshold', 1, 1), [1, 0])).to.equal(0);
      expect(await flowOfFirst(shape('linear', 0, 0), [1, 1])).to.equal(0);
      expect(await flowOfFirst(shape('level', 0, 1), [1, 1])).to.equal(0);
    });

    it('lets no rounding noise decide', async () => {
      expect(await flowOfFirst(shape('quasi', 0.3, 0), [0.9, 0.6])).to.equal(0);
      const three = { Number_of_criteria: 3 };
      const details = { ...three, Weights: [0.1, 0.7, 0.2], Optimization_Type: [0, 0, 0], Veto_Thresholds: [0, 0, 0] };
      const rows = [
        ['a', 1, 1, 0],
        ['b', 0, 0, 1],
      ];
      expect(await dominance({ ...details, Agreement_Threshold: 0.8 }, rows, three)).to.deep.equal([0, 1, 0, 0]);
    });

    it('answers where MCDSS divides by zero', async () => {
      await expectAnswer(post('/prometheeII', problem({}, [ROWS[0]])), ranked(['a', 0]));
      await expectAnswer(post('/topsis', problem({}, [ROWS[0]])), ranked(['a', 0.5]));
      await expectAnswer(
        post(
          '/topsis',
          problem({}, [
            ['a', 1, 1],
            ['b', 1, 1],
          ]),
        ),
        ranked(['b', 0.5], ['a', 0.5]),
      );
      await expectAnswer(
        post(
          '/topsis',
          problem({}, [
            ['a', 1, 0],
            ['b', 2, 0],
          ]),
        ),
        ranked(['b', 1], ['a', 0]),
      );
    });

    it('refuses what has no meaning', async () => {
      await expectError(post('/maut', problem({ Weights: [-1, 3] })), /"criterion 1" is -1/);
      await expectError(post('/electreI', problem({ Agreement_Threshold: 1.5 })), /1.5; expected a number from 0 to 1/);
      await expectError(post('/prometheeII', problem(shape('level', 2, 1))), /"criterion 1"/);
      expect(await flowOfFirst(shape('quasi', 2, 1), [3, 0])).to.equal(1);
    });
  });
});

describe('the MCDSS routes of a guarded server', () => {
  const origin = 'https://app.example';
  const env = { XMCDA_TOKEN: 'secret', XMCDA_MCDSS_ORIGINS: 'http://localhost:3000, https://App.example/' };
  const { ask, post } = clientOf(useServer({ env, flags: ['--max-bytes', '2K', '--max-alternatives', '2'] }));
  const authorization = 'Bearer secret';

  it('need the token, except in a preflight', async () => {
    expect((await ask('/maut', { method: 'OPTIONS', headers: { origin } })).status).to.equal(200);
    await expectError(post('/maut', problem()), /needs a token/, 401);
    await expectAnswer(post('/maut', problem(), { authorization }), MAUT);
  });

  it('allow only the listed origins', async () => {
    for (const [headers, allowed] of [
      [{ origin }, origin],
      [{ origin: `${origin}.org` }, null],
      [{}, null],
    ]) {
      for (const verb of ['OPTIONS', 'POST'])
        expect((await ask('/maut', { method: verb, headers })).headers.get('access-control-allow-origin')).to.equal(
          allowed,
        );
    }
  });

  it('keep the limits', async () => {
    await expectError(post('/maut/file', 'x'.repeat(3000), { authorization }), /--max-bytes/, 413);
    await expectError(post('/electreI', problem({}, [...ROWS, ...ROWS]), { authorization }), /--max-alternatives/);
  });

  it('do not start with an origin that is none', async () => {
    const error = await startServer({ flags: ['--mcdss-origins', 'app.example'] }).catch((thrown) => thrown);
    expect(error.message).to.match(/exit 2.*Expected origins/s);
  });
});
