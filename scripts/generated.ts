import { catalogue } from '../services/index.js';
import { wsdlOf } from '../src/server/soap/wsdl.js';
import { describeService } from '../src/engine/describe.js';
import { referencePages } from './reference.js';

/** The folders that derive from the declarations, each with its files by name. */
export const generated: Readonly<Record<string, ReadonlyMap<string, string>>> = {
  wsdl: new Map(
    catalogue.services.map((one) => [`${one.name}.wsdl`, wsdlOf(one, `http://127.0.0.1:7070/soap/${one.name}`)]),
  ),
  'docs/services': referencePages(catalogue.services.map(describeService)),
};
