/** Throws unless `values` are what an example's comment says, each number to the digits that the comment has. */
export function printed(comment, ...values) {
  const flatten = (value) =>
    typeof value === 'object' && value !== null ? Object.values(value).flatMap(flatten) : [value];
  const [claims, results] = [comment.split(/[\s,[\]']+/).filter(Boolean), values.flatMap(flatten)];
  const agrees = (claim, result) => {
    const [, decimals = '', exponent = 0] = /^-?\d+(?:\.(\d+))?(?:e(-?\d+))?$/.exec(claim) ?? [];
    return claim === String(result) || Math.abs(claim - result) <= 0.5 * 10 ** (exponent - decimals.length);
  };
  if (claims.length !== results.length || !claims.every((claim, index) => agrees(claim, results[index]))) {
    throw new Error(`The comment says ${comment}, but the code prints ${results.join(', ')}.`);
  }
}
