import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const POLL_MS = 400;

/**
 * Calls `onChange` once a folder or one of some other files has changed and then stood still. It polls, because
 * editors that save by renaming, and folders mounted in containers, defeat change events.
 */
export async function watch(
  folder: string,
  files: () => readonly string[],
  onChange: () => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  const look = async (savedBefore = Infinity) => {
    const names = await readdir(folder, { recursive: true }).catch(() => []);
    const inside = names.filter((name) => !/(^|[\\/])\.|history\.db/.test(name)).map((name) => join(folder, name));
    const states = [...new Set([...inside, ...files()])].sort().map(async (file) => {
      const found = await stat(file).catch(() => undefined);
      return found?.isFile() && found.mtimeMs < savedBefore ? `${file} ${found.size} ${found.mtimeMs}\n` : "";
    });
    return (await Promise.all(states)).join("");
  };
  // What was saved while the process started may have come too late for the first reading.
  let handled = await look(performance.timeOrigin);
  for (let previous = handled; !signal.aborted; ) {
    await sleep(POLL_MS, undefined, { signal }).catch(() => {});
    const current = await look();
    if (current === previous && current !== handled && !signal.aborted) {
      handled = current;
      await onChange();
    }
    previous = current;
  }
}
