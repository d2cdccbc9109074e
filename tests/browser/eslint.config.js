import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/node_modules/"] },
  js.configs.recommended,
  { files: ["tests/browser/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  // The type check finds unknown names in the site's scripts.
  { files: ["resources/site/*.js"], rules: { "no-undef": "off" } },
];
