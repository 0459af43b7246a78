import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./data.js";

export const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export const readPage = (page) => readFileSync(join(root, page), "utf8");

/** The texts of a page's fenced blocks in one language. */
export function samples(page, language) {
  return [...readPage(page).matchAll(/^```(\w*)\n(.*?)^```$/gms)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);
}
