// A workflow's names end up in URLs, XML elements, file names and generated code.
import { quote } from '../../model/errors.js';
import { refuseWorkflow, WORKFLOW } from './definition.js';

/** What the interfaces use beside a service's own names. */
const RESERVED = {
  input: ['problem', 'parameters', 'outputs', 'ticket'],
  output: ['messages', 'explain', 'ticket', 'service-status'],
  step: [],
  service: [WORKFLOW, 'jobs'],
};

/** Code generators and some file systems tell names apart by no more than this. */
const essence = (name: string): string => name.replace(/[._-]/g, '').toLowerCase();

export function checkNames(kind: keyof typeof RESERVED, names: Iterable<string>, others: Iterable<string> = []): void {
  const taken = new Map([...RESERVED[kind], ...others].map((name) => [essence(name), name]));
  for (const name of names) {
    if (!/^[a-z][\w-]*$/i.test(kind === 'input' ? name.replaceAll('.', '_') : name))
      refuseWorkflow(
        `the ${kind} name ${quote(name)} is unfit; expected a letter, then letters, digits, - or _, in ASCII.`,
      );
    const other = taken.get(essence(name));
    if (other !== undefined)
      refuseWorkflow(
        `the ${kind} name ${quote(name)} is ${other === name ? 'taken' : `too like ${quote(other)}`}; choose another.`,
      );
    taken.set(essence(name), name);
  }
}

/** Makes fit names of any texts: `_` stands for what a name may not hold, and a number tells apart two that meet. */
export function nameGiver(kind: keyof typeof RESERVED): (text: string, keepsDots?: boolean) => string {
  const taken = new Set(RESERVED[kind].map(essence));
  return (text, keepsDots = false) => {
    const fit = text.replace(keepsDots ? /[^\w.-]/gu : /[^\w-]/gu, '_').replace(/^(?![a-z])/i, `${kind}_`);
    let name = fit;
    for (let k = 2; taken.has(essence(name)); k++) name = `${fit}_${k}`;
    taken.add(essence(name));
    return name;
  };
}
