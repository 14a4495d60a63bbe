// What the scripts do on systems that lack things. Each system is a folder of stand-ins, which is all of PATH.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { onPath } from "./chromium.js";

const BASICS = ["bash", "cat", "chmod", "cksum", "cut", "dirname", "grep", "mkdir", "sed", "tail"];
const RUSTUP = {
  rustup: "echo wasm32-unknown-unknown",
  rustc: "echo host: x86_64-unknown-linux-gnu",
  cargo: "echo cargo has run >&2",
};

/** `tools` has a line of shell for each program that the system has. */
function run(command, tools) {
  const home = test.info().outputPath();
  const bin = join(home, "bin");
  mkdirSync(bin, { recursive: true });
  for (const name of BASICS) symlinkSync(onPath(name), join(bin, name));
  for (const [name, line] of Object.entries(tools)) {
    writeFileSync(join(bin, name), `#!/bin/sh\n${line}\n`, { mode: 0o755 });
  }
  return spawnSync("bash", ["-euc", command], { env: { PATH: bin, HOME: home }, encoding: "utf8" });
}

const lacking = (message) => message.match(/(?<=^ {2}- ).*/gm);

test("without apt, one message lists all missing tools before anything is built", () => {
  const { status, stderr } = run("scripts/build", { ...RUSTUP, node: "echo v22.13.0" });
  expect(status).toBe(1);
  expect(lacking(stderr)).toEqual([expect.stringContaining("C compiler"), "npm", "xz"]);
  expect(stderr).not.toContain("cargo has run");
});

test("the list of missing tools includes Rust and the test dependencies", () => {
  const { stderr } = run("scripts/test", {});
  for (const need of ["rustup", "Node", "xz", "Chromium", "Firefox", "TeX Live"]) expect(stderr).toContain(need);
  expect(lacking(stderr)).toEqual([...new Set(lacking(stderr))]);
});

test("with apt and no way to prompt, one command is given that installs everything", () => {
  const { stderr } = run("scripts/build", { ...RUSTUP, "apt-get": "exit 1", id: "echo 1000" });
  expect(stderr).toContain("run: sudo apt-get install gcc libc6-dev nodejs npm xz-utils\n");
});

test("Microsoft's toolchain needs no cc", () => {
  const { stderr } = run("scripts/build", { ...RUSTUP, rustc: "echo host: x86_64-pc-windows-msvc", node: "", npm: "" });
  expect(lacking(stderr)).toEqual(["xz"]);
});

for (const [found, used] of Object.entries({ "v18.20.4": "npm's", "v20.18.0": "npm's", "v24.0.0": "v24.0.0" })) {
  test(`with Node ${found}, the scripts use ${used}`, () => {
    const npm = `bin=$4/node_modules/.bin; mkdir -p $bin
      echo "echo v\${5#node@} from npm" >$bin/node; chmod +x $bin/node`;
    const { stdout } = run(". scripts/lib/tools.sh; need_node; node", { node: `echo ${found}`, npm });
    expect(stdout.trim()).toMatch(used === "npm's" ? /^v[\d.]+ from npm$/ : used);
  });
}

test("Trunk does not modify the release folder", () => {
  expect(readFileSync("Trunk.toml", "utf8")).toMatch(/^dist = "target\//m);
});
