// A thread that ends the fuzzer when a case never finishes, which the stuck thread could not report itself.
import { writeSync } from 'node:fs';
import { parentPort } from 'node:worker_threads';

let current;
const timer = setTimeout(() => {
  writeSync(2, `A case has run for a minute: ${current}\n`);
  process.kill(process.pid, 'SIGKILL');
}, 60_000);

parentPort.on('message', (started) => {
  current = started;
  timer.refresh();
});
