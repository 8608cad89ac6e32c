import { defineSchema } from 'filterform';

export const { penguin } = defineSchema({
  penguin: {
    attributes: {
      id: 'integer',
      species: { type: 'enum', values: ['Adelie', 'Chinstrap', 'Gentoo'] },
      island: { type: 'enum', values: ['Biscoe', 'Dream', 'Torgersen'] },
      sex: { type: 'enum', values: ['Female', 'Male'] },
      beak: { type: 'float', format: { unit: 'mm' } },
      flipper: { type: 'integer', format: { unit: 'mm' } },
      mass: { type: 'integer', format: { unit: 'g' } },
    },
  },
});
