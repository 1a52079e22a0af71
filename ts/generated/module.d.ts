declare const embedded: { size: number; alphabet: string; byRank: number[]; text: string };
export default embedded;
