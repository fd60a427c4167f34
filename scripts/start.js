// `npm start`: builds, and serves examples/. PORT sets the port.
await import('./build.js');
const { serveExamples } = await import('./server.js');

const { address } = await serveExamples(Number(process.env.PORT ?? 8000)).catch((error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  return serveExamples(0);
});
console.log(`Chartbook examples: ${address}`);
