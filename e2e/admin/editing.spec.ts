import { expect, test } from '@playwright/test';
import { expectAccessible } from '../support';
import { choose, pick, reports } from './reports';

test("a strike's outcome switches type, survives a server error, and is saved", async ({ page }) => {
  // No other test counts the outcomes or species of parked aircraft.
  const { id } = reports.find(({ phase, damaged }) => phase === 'Parked' && !damaged)!;
  await page.request.patch(`/api/strike/${id}`, { data: { outcome: { _union_type: 'undamaged' } } });
  await page.goto(`/?filter=id==${id}`);
  const edit = page.getByRole('button', { name: `Edit report ${id}` });
  await edit.click({ timeout: 90_000 });
  const dialog = page.getByRole('dialog', { name: `Edit report ${id}` });

  await choose(page, dialog.getByRole('button', { name: /^Outcome type/ }), 'Damaged');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog.getByRole('alert')).toHaveText('Enter a value.');
  await expect(dialog.getByRole('button', { name: /^Damage level/ })).toBeFocused();

  await dialog.getByRole('button', { name: /^Damage level/ }).click();
  await pick(page, 'Substantial');
  await dialog.getByRole('button', { name: 'Species' }).click();
  await pick(page, 'Rock pigeon');
  await dialog.getByRole('textbox', { name: 'Other cost' }).fill('250');
  await dialog.getByRole('button', { name: 'Save' }).click();
  const repair = dialog.getByRole('textbox', { name: 'Repair cost' });
  await expect(repair).toHaveAccessibleDescription(/Substantial damage needs a repair cost/);
  await expect(repair).toBeFocused();
  await expect(dialog.getByRole('textbox', { name: 'Other cost' })).toHaveValue('250');

  await repair.fill('12,000');
  await repair.press('Enter');
  await expect(dialog).toBeHidden();
  await expect(edit).toBeFocused();
  await expect(page.locator('tbody tr')).toContainText('$12,250');
  await page.reload();
  await expect(page.locator('tbody tr')).toContainText(/Rock pigeon.*Substantial\$12,250/);
});

test('a new alert counts its matches, refuses blanks and a taken name, and is there after a reload', async ({
  page,
}) => {
  const [taken, name] = [`Taken ${Date.now()}`, `Taxiing ${Date.now()}`];
  await page.request.post('/api/alert/new', {
    data: { name: taken, conditions: { field: 'phase', value: 'Climb' } },
    timeout: 90_000,
  });
  await page.goto('/alerts');
  await page.getByRole('button', { name: 'New alert' }).click();
  const dialog = page.getByRole('dialog', { name: 'New alert' });
  const create = dialog.getByRole('button', { name: 'Create alert' });
  await dialog.getByRole('textbox', { name: 'Name' }).fill(taken);
  await create.click();
  await expect(dialog.getByRole('alert')).toHaveText('Add at least one condition.');

  await dialog.getByRole('button', { name: 'Add condition' }).click();
  const row = dialog.locator('[data-part=predicate]');
  await pick(page, 'Phase');
  await expect(page.getByRole('option', { name: /^Taxi/ })).toBeVisible();
  await page.keyboard.press('Escape');
  await create.click();
  await expect(dialog.getByRole('alert')).toContainText('Give “Phase” a value');

  await row.locator('[data-part=value]').click();
  await pick(page, 'Taxi');
  await page.keyboard.press('Escape');
  const count = reports.filter(({ phase }) => phase === 'Taxi').length;
  await expect(dialog.getByText(`${count} strikes match`)).toBeVisible();
  await create.click();
  await expect(dialog.getByRole('textbox', { name: 'Name' })).toHaveAccessibleDescription(
    /Another alert has this name/,
  );
  await expectAccessible(page);

  await dialog.getByRole('textbox', { name: 'Name' }).fill(name);
  await create.click();
  await expect(dialog).toBeHidden();
  await page.reload();
  const saved = page.getByRole('row').filter({ hasText: name });
  await expect(saved).toContainText(new RegExp(`Phase is Taxi\\.?${count}`));

  page.once('dialog', (question) => question.accept());
  await saved.getByRole('button', { name: `Delete ${name}` }).click();
  await expect(saved).toBeHidden();
});
