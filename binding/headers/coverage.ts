// Compares the description with the installed headers. Fails if they disagree, or if a function is
// neither described nor skipped with a reason.
import { loadDescription } from '../description/parse';
import { matchesPattern } from './c-types';
import { readHeaders } from './read';
import { mismatches } from './verify';

const api = loadDescription();
const headers = readHeaders();
const problems = mismatches(api, headers);
const totals = [];

const isOffered = (name: string): boolean => api.functions.get(name)?.marks.has('internal') === false;

// Debian has no headers for libefl-extension, so the description is the only list of its functions.
const known = new Set([
  ...Object.keys(headers.functions),
  ...[...api.functions.keys(), ...api.skips.keys()].filter((name) => /^eext_\w+$/.test(name)),
]);

for (const prefix of ['elm_', 'evas_', 'edje_', 'eext_']) {
  const names = [...known]
    .filter(
      (name) =>
        name.startsWith(prefix) && !(prefix === 'eext_' && api.functions.get(name)?.marks.has('internal')),
    )
    .sort();
  const leftOut = new Map<string, string[]>();
  for (const name of names.filter((one) => !isOffered(one))) {
    const reason = [...api.skips.values()].find((skip) => matchesPattern(name, skip.name))?.reason;
    if (reason) leftOut.set(reason, [...(leftOut.get(reason) ?? []), name]);
    else problems.push(`${name} is neither described nor skipped`);
  }
  for (const [reason, skipped] of leftOut) console.log(`Left out: ${reason}\n  ${skipped.join('\n  ')}`);
  totals.push(`${prefix}*: ${names.filter(isOffered).length} of ${names.length}`);
}

console.log(`\n${[...problems, ...totals].join('\n')}`);
if (problems.length > 0) process.exitCode = 1;
