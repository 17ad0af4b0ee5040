// Loaded into the server that is being measured. It answers each message with the megabytes that survive a collection.
process.on('message', () => {
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  process.send((heapUsed + external) / 2 ** 20);
});
process.channel?.unref();
