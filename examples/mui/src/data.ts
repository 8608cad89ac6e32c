// Four seasons of five European leagues, from OpenFootball.

export interface Match {
  id: number;
  date: Date;
  league: string;
  home: string;
  away: string;
  homeGoals: number | null;
  awayGoals: number | null;
}

interface Result {
  date: string;
  division: string;
  home_team: string;
  away_team: string;
  home_score: number | null;
  away_score: number | null;
}

const reply = await fetch(new URL('../node_modules/vega-datasets/data/football.json', import.meta.url));
const results: Result[] = await reply.json();

export const matches: Match[] = results.map((result, id) => ({
  id,
  // Local midnight, which is what DataGrid's date columns expect.
  date: new Date(`${result.date}T00:00`),
  league: result.division,
  home: result.home_team,
  away: result.away_team,
  homeGoals: result.home_score,
  awayGoals: result.away_score,
}));
