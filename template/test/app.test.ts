import assert from 'node:assert/strict';
import { afterEach, before, test } from 'node:test';
import { click, findByText, pressKey, queryByText, reset, settle, startTesting } from 'node-efl/testing';
import { createApp } from '../src/app.js';

// The buffer engine draws without a display. Leave the option out to test under a private Xvfb.
before(() => startTesting({ display: 'buffer' }));
afterEach(() => reset());

test('the button counts', async () => {
  createApp();
  await click('Add one');
  assert.ok(await findByText('Count: 1'));
});

test('Back leaves the About page', async () => {
  const win = createApp();
  await click('About');
  await findByText('Made with node-efl.');

  await pressKey(win, 'XF86Back');
  await settle();
  assert.equal(queryByText('Made with node-efl.'), null);
});
