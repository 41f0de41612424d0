import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { defineConfig } from "vite";

const OUT = "dist/web";

/** In ASCII, since a plain script is read in the encoding of the page that loads it; and compressed. */
function finishScript(): void {
  const asEscape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const script = readFileSync(`${OUT}/embed.js`, "utf8").replace(/[\u0080-\uffff]/g, asEscape);
  writeFileSync(`${OUT}/embed.js`, script);
  writeFileSync(`${OUT}/embed.js.gz`, gzipSync(script, { level: 9 }));
}

// `--mode embed` builds the one plain script that a shop's page loads, after the pages.
export default defineConfig(({ mode }) => ({
  root: "src/web",
  base: "./",
  logLevel: "warn",
  build: {
    outDir: `../../${OUT}`,
    emptyOutDir: mode !== "embed",
    // The pages' content security policy allows no data: URL.
    assetsInlineLimit: 0,
    // For older ones, light-dark() would be rewritten to follow the system, and not the page.
    cssTarget: ["chrome123", "firefox128", "safari18"],
    ...(mode === "embed"
      ? { lib: { entry: "embed/main.tsx", name: "ontorec", formats: ["iife"], fileName: () => "embed.js" } }
      : { rolldownOptions: { input: ["src/web/index.html", "src/web/workbench.html"] } }),
  },
  plugins: [
    mode === "embed" && {
      name: "finish",
      closeBundle: finishScript,
    },
  ],
  // `npx vite` serves the pages with hot reload, beside a running `ontorec serve`.
  server: { proxy: { "^/(graphql|files|workspace)": { target: "http://127.0.0.1:4000", changeOrigin: false } } },
}));
