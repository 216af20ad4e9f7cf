import { expect, test, vi } from 'vitest';
import { Bridge } from '../../src/workers/bridge';
import { localBridge, localWorker } from '../helpers';

const JOBS = {
  *double(value) {
    yield 2 * value;
  },
  *forever() {
    for (let count = 0; ; count++) yield count % 1000 ? undefined : count;
  },
  *broken() {
    yield;
    throw new Error('bad job');
  },
};

test('an endless job holds up no other, and says nothing once cancelled', async () => {
  const bridge = localBridge(JOBS);
  const onReport = vi.fn();
  const cancel = bridge.start('forever', 0, { onReport });
  await vi.waitFor(() => expect(onReport).toHaveBeenCalled());
  expect(await bridge.result('double', 2)).toBe(4);
  cancel();
  onReport.mockClear();
  await bridge.result('double', 3);
  expect(onReport).not.toHaveBeenCalled();
  bridge.close();
});

test('a job’s error is reported, and the worker lives on', async () => {
  const bridge = localBridge(JOBS);
  await expect(bridge.result('broken', 0)).rejects.toThrow('bad job');
  expect(await bridge.result('double', 1)).toBe(2);
});

test('a crashed worker is replaced and its job finishes; one that keeps crashing is reported', async () => {
  const workers = [];
  const bridge = new Bridge(() => workers[workers.push(localWorker(JOBS)) - 1]);
  const survivor = bridge.result('double', 5);
  workers[0].crash('out of memory');
  expect([await survivor, workers.length]).toEqual([10, 2]);

  const doomed = bridge.result('double', 5);
  for (let crashes = 0; crashes < 3; crashes++) workers.at(-1).crash('out of memory');
  await expect(doomed).rejects.toThrow('The worker stopped 3 times: out of memory');
});

test('a worker that cannot start is reported', async () => {
  const bridge = new Bridge(() => {
    throw new Error('blocked');
  });
  await expect(bridge.result('double', 1)).rejects.toThrow('could not start: blocked');
});
