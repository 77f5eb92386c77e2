// Rewrites the bundle's files so that they load faster. No step changes what the code does.

/** Few programs reach the code that needs these, and each takes milliseconds to load. */
const LAZY_MODULES = /^let (\w+) = (require\("node:(?:child_process|crypto|os|timers\/promises)"\));$/gm;

/** @param {string} code */
const loadModulesOnUse = (code) =>
  code.replace(LAZY_MODULES, 'let $1 = new Proxy({}, { get: (_, name) => $2[name] });');

/** @type {import('rolldown').Plugin} */
export const quickStart = {
  name: 'quick-start',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type !== 'chunk') continue;
      file.code =
        file.fileName === 'core.js'
          ? loadModulesOnUse(file.code)
          : file.code.replace('require("./core.js")', 'require("./code-cache.js").loadCore()');
    }
  },
};

/**
 * Makes the entry `name` one object, of values that a function of the core gives. As plain re-exports, its thousands of
 * names would be exports of the core, and every program would pay for them.
 * @param {string} name
 * @param {string} path
 * @param {string[]} names What `path` exports.
 * @returns {import('rolldown').Plugin}
 */
export function builtOnUse(name, path, names) {
  const [entry, values] = [`\0${name}`, `\0${name}-values`];
  const sources = new Map([
    [
      values,
      `import { ${names} } from ${JSON.stringify(path)}; export const ${name}Values = () => [${names}];`,
    ],
    [
      entry,
      `import { ${name}Values } from '${values}';
       const values = ${name}Values();
       export default Object.fromEntries(${JSON.stringify(names)}.map((name, index) => [name, values[index]]));`,
    ],
  ]);
  return {
    name: 'built-on-use',
    resolveId: (id) => (sources.has(id) ? id : null),
    load: (id) => sources.get(id),
  };
}
