import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { tidy } from './wording.js';

async function load(): Promise<typeof import('xsd-schema-validator')> {
  try {
    return await import('xsd-schema-validator');
  } catch (cause) {
    throw new Error(
      '--validator xerces needs the optional package xsd-schema-validator, which installs only beside a JDK. Install a JDK and then the package, or leave the flag out.',
      { cause },
    );
  }
}

/** From lines such as `[error] cvc-type.3.1.3: The value … is not valid. (4:17)`. */
function complaintsIn(output: readonly string[]): string[] {
  const lines = output.join('').matchAll(/\[(?:error|fatal|warning)\] (?:cvc-[\w.-]+: )?(.*?) \((\d+):\d+\)/g);
  return [...lines].map(([, message, line]) => `Line ${line}: ${tidy(message)}.`);
}

/**
 * What Xerces holds against a document; nothing if it is valid. Given a schema, it follows no `xsi:schemaLocation`.
 * The document goes by file, because the package leaves errors on Java's standard input unhandled.
 */
export async function xercesComplaints(text: string, schema: string): Promise<string[]> {
  const { validateXML } = await load();
  const folder = await mkdtemp(join(tmpdir(), 'xmcda-'));
  const [file, schemaFile] = [join(folder, 'document.xml'), join(folder, 'schema.xsd')];
  try {
    await Promise.all([writeFile(file, text), writeFile(schemaFile, schema)]);
    // The package compiles its Java helper now if its install script did not.
    return await validateXML({ file }, schemaFile).then(
      () => [],
      (cause: { result?: string; messages?: string[] }) => {
        if (cause.result === undefined) {
          throw new Error(
            '--validator xerces needs a JDK (java and javac), at JAVA_HOME or on the PATH. Install one, or leave the flag out.',
            { cause },
          );
        }
        const complaints = complaintsIn(cause.messages ?? []);
        if (complaints.length === 0) throw new Error('Xerces stopped without a verdict on the document.', { cause });
        return complaints;
      },
    );
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
