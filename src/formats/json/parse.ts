import { InvalidInputError, LimitError, quote } from '../../model/errors.js';
import { defaultLimits, type Limits } from '../../model/limits.js';
import { lineAt } from '../xml/tags.js';

function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at;
}

/**
 * `JSON.parse` has no bound on nesting, keeps only the last of two equal keys, which would lose an alternative, and sorts
 * keys that are numbers. This refuses the first two, and gives the keys of each object that has such a one, by its position.
 */
function checkedKeys(text: string, maxDepth: number): Map<number, ReadonlySet<string>> {
  const open: ({ readonly position: number; readonly keys: Set<string> } | undefined)[] = [];
  const numbered = new Map<number, ReadonlySet<string>>();
  let objects = 0;
  let start = 0;
  let end = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      start = at + 1;
      at = end = endOfString(text, at);
    } else if (character === '{' || character === '[') {
      if (open.push(character === '{' ? { position: objects++, keys: new Set() } : undefined) > maxDepth) {
        throw new LimitError(
          `Line ${lineAt(text, at)}: the JSON is nested more than ${maxDepth} deep, which is the limit (--max-depth).`,
        );
      }
    } else if (character === '}' || character === ']') {
      open.pop();
    } else if (character === ':' && end > 0) {
      const key = unescaped(text.slice(start, end));
      // A key without quotes is for `JSON.parse` to refuse.
      end = 0;
      const object = open.at(-1);
      if (object?.keys.has(key)) throw new InvalidInputError(`Line ${lineAt(text, at)}: ${quote(key)} is repeated.`);
      object?.keys.add(key);
      if (object && /^\d+$/.test(key)) numbered.set(object.position, object.keys);
    }
  }
  return numbered;
}

const writtenKeys = new WeakMap<object, ReadonlySet<string>>();

/** The keys of an object, in the order in which they were written if it comes from `parseJson`. */
export function keysOf(json: object): string[] {
  const written = writtenKeys.get(json);
  return written ? [...written] : Object.keys(json);
}

function rememberKeys(root: unknown, keysByPosition: ReadonlyMap<number, ReadonlySet<string>>): void {
  let position = 0;
  const visit = (json: unknown): void => {
    if (Array.isArray(json)) json.forEach(visit);
    if (!isJsonObject(json)) return;
    const keys = keysByPosition.get(position++);
    if (keys) writtenKeys.set(json, keys);
    for (const key of keys ?? Object.keys(json)) visit(json[key]);
  };
  visit(root);
}

function unescaped(key: string): string {
  return key.includes('\\') ? (JSON.parse(`"${key}"`) as string) : key;
}

/** The text is not JSON at all. */
export class MalformedJsonError extends InvalidInputError {}

export function parseJson(text: string, { maxDepth }: Pick<Limits, 'maxDepth'> = defaultLimits): unknown {
  try {
    const keysByPosition = checkedKeys(text, maxDepth);
    const json: unknown = JSON.parse(text);
    if (keysByPosition.size > 0) rememberKeys(json, keysByPosition);
    return json;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const position = /position (\d+)/.exec(error.message)?.[1];
    const line = position === undefined ? '' : `Line ${lineAt(text, Number(position))}: `;
    throw new MalformedJsonError(`${line}the JSON is malformed (${error.message}).`);
  }
}

export function isJsonObject(json: unknown): json is Readonly<Record<string, unknown>> {
  return (
    typeof json === 'object' &&
    json !== null &&
    [Object.prototype, null].includes(Object.getPrototypeOf(json) as object | null)
  );
}
