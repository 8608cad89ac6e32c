// 344 penguins, measured by Kristen Gorman at Palmer Station, Antarctica.

import birds from '../node_modules/vega-datasets/data/penguins.json';

const SEXES: Record<string, string | undefined> = { MALE: 'Male', FEMALE: 'Female' };

export const penguins = birds.map((bird, index) => ({
  id: index + 1,
  species: bird.Species,
  island: bird.Island,
  sex: SEXES[bird.Sex ?? ''] ?? null,
  beak: bird['Beak Length (mm)'],
  flipper: bird['Flipper Length (mm)'],
  mass: bird['Body Mass (g)'],
}));
