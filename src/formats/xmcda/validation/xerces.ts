import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { once } from '../../../model/lazy.js';
import { tidy } from './wording.js';

/** It is optional, so the build may not rest on its types. */
const PACKAGE = 'xsd-schema-validator';

interface Validator {
  validateXML(document: { readonly file: string }, schemaFile: string): Promise<unknown>;
}

const NEEDS_JDK =
  '--validator xerces needs a JDK (java and javac), at JAVA_HOME or on the PATH. Install one, or leave the flag out.';

async function load(): Promise<Validator> {
  try {
    return (await import(PACKAGE)) as Validator;
  } catch (cause) {
    throw new Error(
      `--validator xerces needs the optional package ${PACKAGE}, which installs only beside a JDK. Install a JDK and then the package, or leave the flag out.`,
      { cause },
    );
  }
}

/** The package's Java class comes compiled for a recent Java. Its install script compiles it anew, but may not have run. */
const recompile = once(async () => {
  const { JAVA_HOME } = process.env;
  const source = createRequire(import.meta.url).resolve(`${PACKAGE}/support/XMLValidator.java`);
  await promisify(execFile)(JAVA_HOME ? join(JAVA_HOME, 'bin', 'javac') : 'javac', [source]).catch((cause: unknown) => {
    throw new Error(`${NEEDS_JDK} The folder of the package ${PACKAGE} must be writable the first time.`, { cause });
  });
});

/** From lines such as `[error] cvc-type.3.1.3: The value … is not valid. (4:17)`. */
function complaintsIn(output: readonly string[]): string[] {
  const lines = output.join('').matchAll(/\[(?:error|fatal|warning)\] (?:cvc-[\w.-]+: )?(.*?) \((\d+):\d+\)/g);
  return [...lines].map(([, message, line]) => `Line ${line}: ${tidy(message)}.`);
}

/** `undefined` is a Java that stopped without a verdict. */
function verdictOn(validator: Validator, file: string, schemaFile: string): Promise<string[] | undefined> {
  return validator.validateXML({ file }, schemaFile).then(
    () => [],
    (cause: { result?: string; messages?: string[] }) => {
      if (cause.result === undefined) throw new Error(NEEDS_JDK, { cause });
      const complaints = complaintsIn(cause.messages ?? []);
      return complaints.length > 0 ? complaints : undefined;
    },
  );
}

/**
 * What Xerces holds against a document; nothing if it is valid. Given a schema, it follows no `xsi:schemaLocation`.
 * The document goes by file, because the package leaves errors on Java's standard input unhandled.
 */
export async function xercesComplaints(text: string, schema: string): Promise<string[]> {
  const validator = await load();
  const folder = await mkdtemp(join(tmpdir(), 'xmcda-'));
  const [file, schemaFile] = [join(folder, 'document.xml'), join(folder, 'schema.xsd')];
  try {
    await Promise.all([writeFile(file, text), writeFile(schemaFile, schema)]);
    const ask = (): Promise<string[] | undefined> => verdictOn(validator, file, schemaFile);
    const complaints = (await ask()) ?? (await recompile().then(ask));
    if (!complaints) throw new Error('Xerces stopped without a verdict on the document.');
    return complaints;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
