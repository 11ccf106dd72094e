import { isJsonObject } from '../../formats/json/parse.js';
import { quote } from '../../model/errors.js';
import { countOf, type Key, type Matrix, reject, type Submission } from './problem.js';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** A number may come as a string. */
function numberIn(json: unknown): number | undefined {
  const number = typeof json === 'string' && DECIMAL.test(json.trim()) ? Number(json) : json;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

function field(json: unknown, key: string): unknown {
  return isJsonObject(json) ? json[key] : undefined;
}

function firstOf(json: unknown, count: number, where: string): unknown[] {
  if (Array.isArray(json) && json.length >= count) return json.slice(0, count);
  const found = Array.isArray(json) ? `a list of ${json.length}` : 'missing or not a list';
  return reject(`${where} is ${found}; expected a list of ${count}.`);
}

function readMatrix(json: unknown): Matrix {
  if (!isJsonObject(json)) reject('Decision_Matrix is missing or not an object.');
  const [count, criteria] = ['Number_of_alternatives', 'Number_of_criteria'].map((key) =>
    countOf(numberIn(json[key]), `Decision_Matrix: ${key}`),
  );
  const alternatives = firstOf(json.Alternatives, count, 'Decision_Matrix: Alternatives');
  const names = alternatives.map((one) => field(one, 'Name'));
  const rows = alternatives.map((one, i) => {
    const where = `Decision_Matrix, alternative ${i + 1}`;
    if (names[i] === undefined) reject(`${where}: Name is missing.`);
    return firstOf(field(one, 'Values'), criteria, `${where}: Values`).map((value, j) => {
      const found = (): string => quote(typeof value === 'object' ? JSON.stringify(value) : String(value));
      return numberIn(value) ?? reject(`${where}: value ${j + 1} is ${found()}; expected a number.`);
    });
  });
  return { names, rows, criteria };
}

export function readJsonSubmission(body: Readonly<Record<string, unknown>>): Submission {
  const items = (key: Key): readonly unknown[] | undefined => {
    const list = field(body.Criteria_Details, key);
    return Array.isArray(list) ? list : undefined;
  };
  return {
    matrix: readMatrix(body.Decision_Matrix),
    details: {
      complaint: 'Wrong configuration of the input',
      number: (key) => numberIn(field(body.Criteria_Details, key)),
      items,
      numberAt: (key, j) => numberIn(items(key)?.[j]),
    },
  };
}
