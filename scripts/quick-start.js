// Rewrites the bundle's files so that they load faster. No step changes what the code does.

/** Few programs reach the code that needs these, and each takes milliseconds to load. */
const LAZY_MODULES = /^let (\w+) = (require\("node:(?:child_process|crypto|os|timers\/promises)"\));$/gm;

/** @param {string} code */
const loadModulesOnUse = (code) =>
  code.replace(LAZY_MODULES, 'let $1 = new Proxy({}, { get: (_, name) => $2[name] });');

/**
 * Only a script can give a code cache of what it has run. As a script, the file's value is its body.
 * @param {string} code
 */
function asScriptOrModule(code) {
  const names = 'exports, require, __filename, __dirname';
  return `((body) => this === globalThis ? body : body(${names}))((function (${names}) {${code}}));\n`;
}

/** @type {import('rolldown').Plugin} */
export const quickStart = {
  name: 'quick-start',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type !== 'chunk') continue;
      file.code =
        file.fileName === 'core.js'
          ? asScriptOrModule(loadModulesOnUse(file.code))
          : file.code.replace('require("./core.js")', 'require("./code-cache.js").loadCore()');
    }
  },
};

/**
 * Makes the entry `name` one object, which a function of the core gives. As plain re-exports, its thousands of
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
      `import { ${names} } from ${JSON.stringify(path)}; export const ${name}Values = () => ({ ${names} });`,
    ],
    [entry, `import { ${name}Values } from '${values}'; export default ${name}Values();`],
  ]);
  return {
    name: 'built-on-use',
    resolveId: (id) => (sources.has(id) ? id : null),
    load: (id) => sources.get(id),
  };
}
