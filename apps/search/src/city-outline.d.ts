/** Made by city-data.js. */
declare module 'virtual:city-outline' {
  const outline: {
    readonly file: string;
    readonly bytes: number;
    readonly cityCount: number;
    /** Every region, subregion and country, as in `Americas > South America > Chile`. */
    readonly regions: readonly string[];
  };
  export default outline;
}
