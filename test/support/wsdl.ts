import { XmlDocument, XsdValidator } from 'libxml2-wasm';

export function withSchema(wsdl: string, use: (validator: XsdValidator) => void) {
  const schema = /<xsd:schema[^]*<\/xsd:schema>/.exec(wsdl)[0];
  const xsd = XmlDocument.fromString(schema.replace(' ', ' xmlns:xsd="http://www.w3.org/2001/XMLSchema" '));
  const validator = XsdValidator.fromDoc(xsd);
  use(validator);
  validator.dispose();
  xsd.dispose();
}

/** Throws unless the response in an envelope is as the WSDL's schema says. */
export function validateResponse(envelope: string, wsdl: string) {
  const [, namespace] = /targetNamespace="([^"]*)"/.exec(wsdl);
  const [response] = /<tns:\w+Response[^]*Response>/.exec(envelope);
  const document = XmlDocument.fromString(response.replace('>', ` xmlns:tns="${namespace}">`));
  withSchema(wsdl, (validator) => validator.validate(document));
  document.dispose();
}
