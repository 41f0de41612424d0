import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** The path of a file that ships with the package, beside `src/` and `dist/`. */
export function packageFile(...segments: string[]): string {
  return join(ROOT, ...segments);
}
