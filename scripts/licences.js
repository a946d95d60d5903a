import { readdirSync, readFileSync } from "node:fs";

/** The licences that must travel with a bundle, given the paths of the modules in it. */
export function licenceNotices(modules) {
  const folders = new Map();
  for (const path of modules) {
    const [folder, name] = /^[^\0]*node_modules.((?:@[\w.-]+.)?[\w.-]+)/.exec(path) ?? [];
    if (name) folders.set(name, folder);
  }
  const notices = [...folders].sort().map(([name, folder]) => {
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const { license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    return `# ${name}\n\n${file ? readFileSync(`${folder}/${file}`, "utf8") : `${license}\n`}`;
  });
  return notices.join("\n");
}
