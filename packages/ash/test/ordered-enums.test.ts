import { defineSchema } from 'filterform';
import { toJsonApiQuery } from 'filterform/ash';
import { expect, test } from 'vitest';

test('Ash would sort an ordered enum by name, so that sort is refused', () => {
  const { task } = defineSchema({
    task: { attributes: { id: 'integer', level: { type: 'enum', values: ['low', 'high'], ordered: true } } },
  });
  expect(toJsonApiQuery({ sort: [{ field: 'level', direction: 'asc' }] }, { resource: task })).toMatchObject({
    errors: [{ code: 'unsupported', culprit: 'level' }],
  });
});
