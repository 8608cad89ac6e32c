import { defineSchema } from 'filterform';

export const { match } = defineSchema({
  match: {
    search: ['home', 'away'],
    // The free DataGrid throws on a page of more than 100 rows, which a link could ask for.
    page: { defaultLimit: 10, maxLimit: 100 },
    attributes: {
      id: { type: 'integer', filterable: false, sortable: false },
      date: 'date',
      league: {
        type: 'enum',
        values: [
          'Deutsche Bundesliga',
          'English Premier League',
          'Österreichische Bundesliga',
          'Primera Division',
          'Serie A',
        ],
      },
      home: 'string',
      away: 'string',
      homeGoals: 'integer',
      awayGoals: 'integer',
    },
  },
});
