// Copies icons from Lucide (https://lucide.dev/icons) into a page's icons.js, and drops those that
// the page no longer names.
//
//   npm run icons -- editor play pause
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

const [page, ...added] = process.argv.slice(2);
const folder = `src/main/resources/org/cantaor/${page}`;
if (!page || !existsSync(folder)) {
  console.error("usage: npm run icons -- PAGE [ICON...], where PAGE is a folder such as editor");
  process.exit(2);
}
const lucide = JSON.parse(readFileSync("node_modules/lucide-static/icon-nodes.json", "utf8"));
const unknown = added.filter((name) => !(name in lucide));
if (unknown.length > 0) {
  console.error(`Lucide has no icon named ${unknown.join(", ")}`);
  process.exit(1);
}

const list = `${folder}/icons.js`;
const source = readdirSync(folder)
  .filter((file) => /\.(js|html)$/.test(file) && file !== "icons.js")
  .map((file) => readFileSync(`${folder}/${file}`, "utf8"))
  .join("\n");
const listed = existsSync(list) ? readFileSync(list, "utf8").match(/(?<=^ {2}")[\w-]+/gm) : null;
const kept = (listed ?? []).filter((name) => source.includes(`"${name}"`));
const rows = [...new Set([...kept, ...added])]
  .sort()
  .map((name) => `  "${name}": ${JSON.stringify(lucide[name])},\n`);
writeFileSync(
  list,
  `// Written by scripts/icons.js. The icons are Lucide's: see META-INF/licenses/lucide.txt.
import { addIcons } from "../web/icon.js";

// prettier-ignore
addIcons({
${rows.join("")}});
`,
);
