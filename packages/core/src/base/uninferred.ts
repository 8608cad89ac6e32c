/** `T`, from which TypeScript infers nothing. It stands in for `NoInfer`, which TypeScript lacks before 5.4. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];
