// What the API sends.

export interface Strike {
  id: number;
  date: string;
  airport: string;
  species: string;
  size: string;
  damage: string;
  cost: number;
}

export interface StrikePage {
  rows: Strike[];
  count: number;
}
