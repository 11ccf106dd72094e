import { InvalidInputError, LimitError, quote } from '../../model/errors.js';
import { defaultLimits, type Limits } from '../../model/limits.js';
import { lineAt } from '../xml/tags.js';

function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at;
}

/** `JSON.parse` has no bound on nesting, and keeps only the last of two equal keys, which would lose an alternative. */
function checkStructure(text: string, maxDepth: number): void {
  const open: (Set<string> | undefined)[] = [];
  let start = 0;
  let end = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      start = at + 1;
      at = end = endOfString(text, at);
    } else if (character === '{' || character === '[') {
      if (open.push(character === '{' ? new Set() : undefined) > maxDepth) {
        throw new LimitError(
          `Line ${lineAt(text, at)}: the JSON is nested more than ${maxDepth} deep, which is the limit (--max-depth).`,
        );
      }
    } else if (character === '}' || character === ']') {
      open.pop();
    } else if (character === ':') {
      const key = unescaped(text.slice(start, end));
      const keys = open.at(-1);
      if (keys?.has(key)) throw new InvalidInputError(`Line ${lineAt(text, at)}: ${quote(key)} is repeated.`);
      keys?.add(key);
    }
  }
}

function unescaped(key: string): string {
  return key.includes('\\') ? (JSON.parse(`"${key}"`) as string) : key;
}

/** The text is not JSON at all. */
export class MalformedJsonError extends InvalidInputError {}

export function parseJson(text: string, { maxDepth }: Pick<Limits, 'maxDepth'> = defaultLimits): unknown {
  try {
    checkStructure(text, maxDepth);
    return JSON.parse(text);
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
