declare const embedded: {
  size: number;
  codeEnd: number;
  alphabet: string;
  streamOf: number[];
  /** For each state and byte, the next state as a letter from a. */
  moves: string;
  /** In base64, since a bundler may give each number of an array a line. */
  byRank: string;
  starts: number[];
  /** The first stream, in which some characters stand for phrases. The text has the others. */
  opcodes: string;
  phrases: Record<string, string>;
  text: string;
};
export default embedded;
