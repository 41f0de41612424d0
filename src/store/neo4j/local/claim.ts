import { randomUUID } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import { link, mkdir, rename, rm, writeFile } from "node:fs/promises";
import { dirname } from "node:path";

/** A claim that is older has outlived any start, and its process id may be another's by now. */
const LONGEST_MS = 600_000;

/** A file that says which process has something. It lapses when that process ends. */
export class Claim {
  constructor(private readonly file: string) {}

  /** False if another process has it, or this one. */
  async take(): Promise<boolean> {
    if (this.hasLapsed()) rmSync(this.file, { force: true });
    // A link appears with its content, and fails if the name is taken.
    return this.write(process.pid, link).then(
      () => true,
      (error) => (error.code === "EEXIST" ? false : Promise.reject(error)),
    );
  }

  handOver(pid: number): Promise<void> {
    return this.write(pid, rename);
  }

  giveUp(): Promise<void> {
    return rm(this.file, { force: true });
  }

  private async write(pid: number, place: typeof link): Promise<void> {
    const draft = `${this.file}.${randomUUID()}`;
    await mkdir(dirname(this.file), { recursive: true, mode: 0o700 });
    await writeFile(draft, JSON.stringify({ pid, at: Date.now() }));
    await place(draft, this.file).finally(() => rm(draft, { force: true }));
  }

  private hasLapsed(): boolean {
    try {
      const { pid, at } = JSON.parse(readFileSync(this.file, "utf8"));
      process.kill(pid, 0);
      return Date.now() - at > LONGEST_MS || isZombie(pid);
    } catch (error) {
      return (error as NodeJS.ErrnoException).code !== "ENOENT";
    }
  }
}

/** In a container with no init, a process that has ended keeps its id. */
function isZombie(pid: number): boolean {
  return process.platform === "linux" && /\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
}
