import { spawnSync } from 'node:child_process';

/** A Python that has NumPy, if there is one. */
export const PYTHON = ['python3', '/usr/bin/python3', 'python'].find(
  (name) => spawnSync(name, ['-c', 'import numpy']).status === 0,
);
