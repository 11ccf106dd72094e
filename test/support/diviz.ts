import { strToU8, zipSync } from 'fflate';

const DOCTYPE =
  '<!DOCTYPE workflow PUBLIC "-//Telecom Bretagne//DTD XML Praxis Workflow 3.0//EN" "http://127.0.0.1:9/w.dtd">';

/** A number is the id of a file, `true` marks an output, and a text is a link or a stored value. */
export function program(idref, id, parameters) {
  const dataOf = (key, value) =>
    typeof value === 'number'
      ? `<data input_id="${value}"/>`
      : `<data>${value === true ? `${id}.${key}` : value}</data>`;
  const all = Object.entries({ ...parameters, TIMEOUT: '60', VERBOSE: 'T2' });
  const children = all.map(([key, value]) => `<parameter idref="${key}">${dataOf(key, value)}</parameter>`);
  return `<program idref="${idref}" id="${id}" x="1" y="1">${children.join('\r\n')}</program>`;
}

/** The files have the ids 0, 1… */
export function graph(paths, ...programs) {
  const inputs = paths.map((path, k) => `<input type="file" name="" id="${k}"><infile>${path}</infile></input>`);
  return `<?xml version="1.0" encoding="UTF-8"?>\r\n${DOCTYPE}\r\n<workflow><id>0</id><name>homes</name>
<inputs>${inputs.join('')}</inputs><programs>${programs.join('')}</programs></workflow>`;
}

export function archive(xml, files) {
  const entries = Object.entries({ ...files, 'zipped_workflow.dvz': xml });
  return zipSync(Object.fromEntries(entries.map(([name, text]) => [`homes/${name}`, strToU8(text)])));
}
