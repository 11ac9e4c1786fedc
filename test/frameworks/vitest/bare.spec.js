import 'nc-elements';
import { expect, it, vi } from 'vitest';
import { mount, TAGS } from './tags.js';

it('mounts every tag, keeps properties, and says once what it needs to run', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const canvas = await mount(TAGS.map((tag) => `<${tag} x="5"></${tag}>`).join(''));
  const rect = canvas.querySelector('nc-rect');
  rect.width = '12';
  expect([rect.x, rect.width, await rect.updateComplete]).toEqual([5, 12, true]);
  await mount('');
  expect(warn.mock.calls).toEqual([[expect.stringContaining("import 'nc-elements/testing'")]]);
});
