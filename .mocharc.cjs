module.exports = {
  // Without the second option mocha would `require` the tests, and each module would load twice.
  'node-option': ['import=tsx', 'no-experimental-require-module'],
  extension: ['test.ts'],
  recursive: true,
  timeout: 60_000,
  reporter: 'dot',
};
