import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

// A signal would end this process with no `exit` event, and leave the browsers running.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

/** Tries `attempt` until it gives something truthy. `describe` says what never happened. */
export async function poll(attempt, describe, timeout = 30000) {
  const deadline = Date.now() + timeout;
  for (;;) {
    const result = await attempt();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${describe()}`);
    await sleep(25);
  }
}

/** Starts a program in a process group of its own, so that `stop` also ends what it starts. */
export async function startProcess(command, args, env) {
  const child = spawn(command, args, { detached: true, stdio: ['ignore', 'pipe', 'pipe'], env });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  await once(child, 'spawn');
  const exited = once(child, 'exit');
  const kill = () => {
    try {
      process.kill(-child.pid, 'SIGTERM');
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  };
  process.on('exit', kill);

  return {
    output: () => output,
    /** Resolves to the first match of `pattern` in what the program prints. */
    printed: (pattern) =>
      poll(
        () => {
          if (child.exitCode !== null) throw new Error(`${command} ended:\n${output}`);
          return pattern.exec(output);
        },
        () => `${command} to start:\n${output}`,
      ),
    async stop() {
      process.off('exit', kill);
      kill();
      await exited;
    },
  };
}
