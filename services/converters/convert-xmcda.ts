import { convertDocument, versionParameter } from '../../src/engine/converters.js';
import { defineService, documentInput, documentOutput } from '../../src/engine/declare.js';

export default defineService({
  name: 'convertXMCDA',
  purpose: 'convert',
  summary: 'Rewrites an XMCDA document in another version.',
  description: `Converts between XMCDA 2, 3 and 4, in either direction. Ids, names, concepts, comments and the types of values are kept.
Other prose, and attributes that cannot be carried, are left out with a warning each. Data that cannot be carried is
refused by name, such as linear constraints, or an image on its way to XMCDA 3.`,
  inputs: { document: documentInput('An XMCDA document of any version.') },
  parameters: { version: versionParameter('The version to write. A family, 2, 3 or 4, stands for its last release.') },
  outputs: { document: documentOutput('The same content in that version.') },
  example: {
    document: `<xmcda:XMCDA xmlns:xmcda="http://www.decision-deck.org/2019/XMCDA-2.2.3">
  <criteria>
    <criterion id="rent" name="Monthly rent">
      <scale><quantitative><preferenceDirection>min</preferenceDirection></quantitative></scale>
    </criterion>
  </criteria>
</xmcda:XMCDA>`,
    parameters: { version: '4' },
  },
  solve: ({ document }, { version }) => convertDocument(document, version),
});
