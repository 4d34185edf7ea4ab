import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

// Text from a file or from the address must stay text, so nothing is ever parsed as HTML.
const parsersOfHtml = ["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property }));

export default defineConfig({ ignores: ["bin", "obj"] }, js.configs.recommended, {
  files: ["scripts/**/*.ts"],
  extends: [typescript.configs.strictTypeChecked],
  languageOptions: { parserOptions: { projectService: true } },
  rules: {
    "no-restricted-properties": ["error", ...parsersOfHtml],
    "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
  },
});
