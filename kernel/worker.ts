// The entry of the thread that holds the session. `EngineClient` is the other end.
import { parentPort, workerData } from 'node:worker_threads';
import { Engine } from './engine.js';
import type { EngineAnswer, EngineCall } from './engine-client.js';

const engine = await Engine.start(workerData);

async function answer(call: Exclude<EngineCall, { method: 'interrupt' }>): Promise<EngineAnswer> {
  try {
    return { value: await engine[call.method](call.argument as never) };
  } catch (thrown) {
    return { fault: thrown instanceof Error ? thrown.message : String(thrown) };
  }
}

parentPort?.on('message', async (call: EngineCall) => {
  if (call.method === 'interrupt') engine.interrupt();
  else parentPort?.postMessage(await answer(call));
});
