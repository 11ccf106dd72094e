import { InvalidInputError } from '../../../model/errors.js';
import { familyOf } from '../versions.js';
import { compile, type CompiledSchema } from './libxml2.js';
import { operatorSchema, schemaFile } from './operator-schemas.js';
import { ownSchema } from './own-schemas.js';
import { tidy } from './wording.js';

export interface Schema extends CompiledSchema {
  readonly text: string;
}

const cache = new Map<string, Schema>();

function schemaText(namespace: string, version: string, folder?: string): string {
  const text = folder === undefined ? undefined : operatorSchema(folder, namespace, version);
  if (text !== undefined) return text;
  // No other version's file can stand in for XMCDA 4, whose names differ.
  if (folder === undefined || familyOf(version) === 4) return ownSchema(namespace, version);
  throw new InvalidInputError(
    `XMCDA ${version} cannot be validated: the folder given as --schemas has no ${schemaFile(version)}, nor a later one of its family.`,
  );
}

/** The schema for a namespace: ours, or the one in an operator's folder. */
export function schemaFor(namespace: string, version: string, folder?: string): Schema {
  const key = `${namespace} ${folder ?? ''}`;
  let schema = cache.get(key);
  if (!schema) {
    const text = schemaText(namespace, version, folder);
    try {
      schema = { text, ...compile(text) };
    } catch (cause) {
      throw new Error(`The schema for XMCDA ${version} cannot be used: ${tidy((cause as Error).message)}.`, { cause });
    }
    cache.set(key, schema);
  }
  return schema;
}
