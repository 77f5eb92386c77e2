import { register } from 'tsx/esm/api';

const loader = register({ namespace: 'source' });

/** Imports one of the project's TypeScript files that is not in the bundle, by its path from the root. */
export const importSource = (path) => loader.import(`../../${path}`, import.meta.url);

/** The parsed API description, for tests that are made from it. */
export const loadDescription = async () =>
  (await importSource('binding/description/parse.ts')).loadDescription();
