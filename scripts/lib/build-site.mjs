// Writes the site that index.html describes, as `trunk build` would: `node build-site.mjs [--dev] FOLDER`.
import { parseArgs } from "node:util";
import { ToolFailure, compile } from "./compile.mjs";
import { readAssets, readPrograms, writeFolder } from "./page.mjs";

const { values, positionals } = parseArgs({ options: { dev: { type: "boolean" } }, allowPositionals: true });
const [folder] = positionals;

try {
  const assets = readAssets();
  const compiled = await compile(readPrograms(), { isDev: values.dev ?? false });
  writeFolder(folder, new Map([...assets, ...compiled]));
} catch (error) {
  if (!(error instanceof ToolFailure)) console.error(String(error));
  process.exitCode = 1;
}
