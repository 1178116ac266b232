// Prints a free port on loopback, for the shell scripts.
import { createServer } from 'node:net';

const server = createServer().listen(0, '127.0.0.1', () => {
  console.log(String(/** @type {import('node:net').AddressInfo} */ (server.address()).port));
  server.close();
});
