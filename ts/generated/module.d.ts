declare const embedded: {
  size: number;
  codeEnd: number;
  alphabet: string;
  streamOf: number[];
  /** For each state and byte, the next state as a letter from a. */
  moves: string;
  byRank: number[];
  starts: number[];
  text: string;
};
export default embedded;
