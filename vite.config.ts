import { defineConfig } from "vite";

export default defineConfig({
  root: "src/web",
  base: "./",
  logLevel: "warn",
  build: {
    outDir: "../../dist/web",
    emptyOutDir: true,
    // The pages' content security policy allows no data: URL.
    assetsInlineLimit: 0,
    rolldownOptions: { input: ["src/web/index.html", "src/web/workbench.html"] },
  },
  // `npx vite` serves the pages with hot reload, beside a running `ontorec serve`.
  server: { proxy: { "/graphql": { target: "http://127.0.0.1:4000", changeOrigin: false } } },
});
