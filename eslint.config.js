import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "fuzz/target", "test-results", "tests/samples", "www/vendor"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error" } },
  {
    files: ["www/boot.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.browser, wasm_bindgen: "readonly" } },
  },
  {
    files: ["www/{storage,reload,embed,own-nodes,touch,scorm,one-file,folders}.js"],
    languageOptions: { sourceType: "script", globals: globals.browser },
  },
  { files: ["www/service-worker.js"], languageOptions: { globals: globals.serviceworker } },
  // Tests and scripts run in Node, but hand functions to the page.
  { ignores: ["www/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
