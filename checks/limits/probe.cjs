// Loaded into a server and its workers. On SIGUSR2 it collects the garbage and writes down the bytes that are left.
const { renameSync, writeFileSync } = process.getBuiltinModule('fs');

if (process.getBuiltinModule('worker_threads').isMainThread) {
  process.on('SIGUSR2', async () => {
    // Buffers and finalizers are let go a turn after their owners.
    for (let round = 0; round < 3; round++) await new Promise((next) => setTimeout(next, 20, globalThis.gc()));
    const spaces = process.getBuiltinModule('v8').getHeapSpaceStatistics();
    const data = spaces.filter((space) => !space.space_name.startsWith('code'));
    const bytes = data.reduce((sum, space) => sum + space.space_used_size, process.memoryUsage().external);
    const file = `${process.env.PROBE_DIR}/${process.pid}`;
    writeFileSync(`${file}.new`, String(bytes));
    renameSync(`${file}.new`, file);
  });

  // A leak of 1 KB a request, once the test asks for it, to show that it would be seen.
  const leaked = [];
  process.getBuiltinModule('diagnostics_channel').subscribe('http.server.request.start', ({ request }) => {
    if (request.headers['x-leak']) leaked.push(new Array(125).fill(0.5));
  });
}
