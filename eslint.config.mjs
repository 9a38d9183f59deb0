import { readdirSync, readFileSync } from "node:fs";
import js from "@eslint/js";
import { parse } from "espree";
import globals from "globals";

// The scripts of release 1.0.0. Every other script is checked, so this list never grows.
const RELEASED = [
  "geolib/teaching/web/chart.js",
  "geolib/teaching/web/controls.js",
  "geolib/teaching/web/dom.js",
  "geolib/teaching/web/explorer.js",
  "geolib/teaching/web/gallery.js",
  "geolib/teaching/web/labels.js",
  "geolib/teaching/web/link.js",
  "geolib/teaching/web/live.js",
  "geolib/teaching/web/player.js",
  "geolib/teaching/web/save.js",
  "geolib/teaching/web/space.js",
  "geolib/teaching/web/stored.js",
  "tools/pdf/layout.js",
  "tools/pdf/paper.js",
];
// The scripts in each of these folders run in one scope, and use each other's top-level names.
const SCOPES = ["geolib/teaching/web", "book/static", "tools/pdf"];

function boundNames(node) {
  if (!node) return [];
  if (node.type === "Identifier") return [node.name];
  const parts = node.declarations ?? node.properties ?? node.elements;
  if (parts) return parts.flatMap(boundNames);
  if (node.type === "Property") return boundNames(node.value);
  return boundNames(node.id ?? node.left ?? node.argument ?? node.declaration);
}

function topLevelNames(file) {
  const source = readFileSync(new URL(file, import.meta.url), "utf8");
  try {
    const { body } = parse(source, { ecmaVersion: "latest", sourceType: "module" });
    return body.filter((node) => node.type.endsWith("Declaration")).flatMap(boundNames);
  } catch {
    return []; // ESLint reports the syntax error with its place.
  }
}

function sharedScope(folder) {
  const files = readdirSync(new URL(folder, import.meta.url), { recursive: true })
    .filter((name) => name.endsWith(".js"))
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`);
  const names = files.flatMap((file) => topLevelNames(file).map((name) => ({ file, name })));
  return files.map((file) => {
    const others = names.filter((each) => each.file !== file).map(({ name }) => name);
    const taken = `[id.name=/^(${others.join("|").replaceAll("$", "\\$")})$/]`;
    const message = "Another script in the same scope has this name.";
    return {
      files: [file],
      languageOptions: { globals: Object.fromEntries(others.map((name) => [name, "readonly"])) },
      rules: {
        "no-unused-vars": ["error", { vars: "local" }],
        // A script may list what it borrows in a comment, which is no second declaration.
        "no-redeclare": ["error", { builtinGlobals: false }],
        "no-restricted-syntax": ["error", { selector: `Program > ${taken}, Program > VariableDeclaration > ${taken}`, message }],
      },
    };
  });
}

export default [
  { ignores: [...RELEASED, "**/.*/", "**/_build/", "dist/", "variants/"] },
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "smart"], "no-var": "error", "prefer-const": "error" } },
  { files: ["**/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  { files: ["**/*.mjs"], languageOptions: { globals: globals.node } },
  ...SCOPES.flatMap(sharedScope),
];
