import { expect, test, type Page } from '@playwright/test';
import { expectAccessible, openStory, THEMES } from '../support';

async function submit(page: Page, expected: object) {
  await page.getByRole('button', { name: 'Save' }).click();
  await expect
    .poll(async () => JSON.parse((await page.getByTestId('submitted').textContent()) || 'null'))
    .toEqual(expected);
}

test('a nested list is edited by keyboard, and focus follows', async ({ page }) => {
  await openStory(page, 'forms-autoform--nested-list');
  await page.getByRole('button', { name: 'Insert above Parcel 1' }).press('Enter');
  await expect(page.getByRole('group', { name: 'Parcel 1' }).getByRole('textbox', { name: 'Contents' })).toBeFocused();
  await page.keyboard.type('Wool');
  await page.getByRole('button', { name: 'Move Parcel 1 down' }).press('Enter');
  await expect(page.getByRole('button', { name: 'Move Parcel 2 down' })).toBeFocused();
  await page.getByRole('button', { name: 'Remove Parcel 3' }).press('Enter');
  await expect(page.getByRole('group', { name: 'Parcel 2' }).getByRole('textbox', { name: 'Contents' })).toBeFocused();
  await submit(page, {
    parcels: [
      { contents: 'Glass vase', weight: 4 },
      { contents: 'Wool', weight: null },
    ],
  });
  await expectAccessible(page);
});

test('related records are picked and created', async ({ page }) => {
  await openStory(page, 'forms-autoform--relationships');
  const customer = page.getByRole('button', { name: 'Customer', exact: true });
  await expect(customer).toHaveText('Hill Farm');
  await customer.press('Enter');
  await page.getByRole('combobox').fill('north');
  await expect(page.getByRole('option')).toHaveText(['Northern Lights']);
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(customer).toHaveText('Northern Lights');
  await page.getByRole('button', { name: 'Add to Tags' }).click();
  const tag = page.getByRole('group', { name: 'Tag 2' });
  await tag.getByRole('button', { name: 'New Tag' }).click();
  await tag.getByRole('textbox', { name: 'Name' }).fill('Cold');
  await tag.getByRole('textbox', { name: 'Reason' }).fill('Fish');
  await submit(page, {
    customer: { id: 3 },
    notes: [{ id: 7, text: 'Ring twice' }],
    tags: [
      { id: 1, _join: { reason: 'Glass' } },
      { name: 'Cold', _join: { reason: 'Fish' } },
    ],
  });
});

for (const theme of THEMES) {
  test(`both kinds of union member are edited in the ${theme} theme`, async ({ page }) => {
    await openStory(page, 'forms-autoform--unions', theme);
    await expectAccessible(page);
    await page.getByRole('button', { name: /^Payment type/ }).press('Enter');
    await page.getByRole('menu').getByText('Voucher').click();
    await page.getByRole('group', { name: 'Payment' }).getByRole('textbox', { name: 'Voucher' }).fill('WINTER');
    await submit(page, {
      payment: { _union_type: 'voucher', value: 'WINTER' },
      refunds: [{ _union_type: 'voucher', value: 'SPRING' }],
    });
  });

  test(`server errors land on their field or at the top in the ${theme} theme`, async ({ page }) => {
    await openStory(page, 'forms-autoform--server-errors', theme);
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByRole('alert')).toHaveText([
      'The depot is closed today.',
      'The carrier takes 30 kg at most.',
    ]);
    await expect(page.getByRole('group', { name: 'Parcel 2' }).getByRole('textbox', { name: 'Weight' })).toBeFocused();
    await expectAccessible(page);
  });
}

test('a filter field blocks a blank condition, and resets', async ({ page }) => {
  await openStory(page, 'forms-filterfield--builder');
  const value = page.locator('input[data-part=value]');
  await value.fill('');
  await page.getByRole('button', { name: 'Save segment' }).click();
  await expect(page.getByRole('alert')).toContainText('Give “Remarks” a value');
  await expect(value).toBeFocused();
  await expect(page.getByTestId('submitted')).toBeEmpty();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Reset form' }).click();
  await expect(value).toHaveValue('engine');
  await expect(page.getByTestId('state')).toHaveText('Unchanged, untouched');
});
