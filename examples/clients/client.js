// Calls xmcda-suite with its own client: node client.js http://127.0.0.1:7070
import { connect, FaultError, readXmcda } from 'xmcda-suite';

const client = connect(process.argv[2]);

function ranks({ documents }) {
  const [{ content }] = readXmcda(documents.ranks).fragments;
  return Array.from(content, ([id, rank]) => `${id}=${rank.value}`).join(', ');
}

// Each port takes its JSON form, an XMCDA document or CSV.
const problem = {
  performanceTable: { columns: ['coût', 'durée'], rows: { Orléans: [3, 4], Łódź: [4, 3], 'São Paulo': [12, 12] } },
  criteriaScales: { coût: 'min', durée: 'min' },
  weights: { coût: 0.3, durée: 0.7 },
};
console.log('solve:', ranks(await client.solve('topsis', problem)));

const ticket = await client.submitProblem('topsis', problem);
console.log('ticket:', ranks(await client.follow('topsis', ticket)));

// A bad problem is a failed job, whose messages say why.
const { status, messages } = await client.solve('topsis', { ...problem, weights: { coût: -1, durée: 2 } });
if (status !== 'done') console.log('failed:', messages[0].text);

// A bad call is a Fault: here, one to an address that has no service.
try {
  await client.hello('topsys');
} catch (error) {
  if (!(error instanceof FaultError)) throw error;
  console.log('fault:', error.code, error.message);
}
