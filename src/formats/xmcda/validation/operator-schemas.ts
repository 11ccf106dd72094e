import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { declareUtf8 } from '../../xml/prolog.js';
import { familyOf, isAtLeast, VERSIONS } from '../versions.js';

/** Versions whose schema is hard to come by, and that are not known to change what the one before them accepts. */
const STAND_INS = new Map([
  ['2.2.3', '2.2.2'],
  ['2.2.4', '2.2.3'],
  ['3.1.1', '3.1.0'],
  ['3.2.0', '3.1.1'],
]);

export function schemaFile(version: string): string {
  return `XMCDA-${version}.xsd`;
}

/** The versions for which the folder has a file. */
export function versionsIn(folder: string): string[] {
  let files: string[];
  try {
    files = readdirSync(folder);
  } catch (cause) {
    throw new Error('The folder given as --schemas cannot be read.', { cause });
  }
  return VERSIONS.filter((version) => files.includes(schemaFile(version)));
}

/** The version itself, else its stand-in, else the next later one of its family. */
function nearest(version: string, present: readonly string[]): string | undefined {
  for (let same: string | undefined = version; same; same = STAND_INS.get(same)) {
    if (present.includes(same)) return same;
  }
  return present.find((other) => familyOf(other) === familyOf(version) && isAtLeast(other, version));
}

/** The schema in an operator's folder that is nearest to a version, moved to the given namespace. */
export function operatorSchema(folder: string, namespace: string, version: string): string | undefined {
  const chosen = nearest(version, versionsIn(folder));
  if (chosen === undefined) return undefined;
  let schema: string;
  try {
    schema = declareUtf8(readFileSync(join(folder, schemaFile(chosen)), 'utf8'));
  } catch (cause) {
    throw new Error(`${schemaFile(chosen)} in the folder given as --schemas cannot be read.`, { cause });
  }
  const target = /targetNamespace\s*=\s*["']([^"']+)/.exec(schema)?.[1];
  if (!target?.includes(`/XMCDA-${familyOf(version)}.`)) {
    throw new Error(`${schemaFile(chosen)} in the folder given as --schemas is not a schema of XMCDA ${chosen}.`);
  }
  return schema.replaceAll(target, namespace);
}
