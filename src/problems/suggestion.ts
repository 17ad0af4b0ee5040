/** Edit distance in which swapping two neighbours counts as one slip. */
function slipsBetween(typed: string, name: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: name.length + 1 }, (_, index) => index);
  for (let row = 1; row <= typed.length; row++) {
    const current = [row];
    for (let column = 1; column <= name.length; column++) {
      const replace = (previous[column - 1] ?? 0) + (typed[row - 1] === name[column - 1] ? 0 : 1);
      const isSwap = typed[row - 1] === name[column - 2] && typed[row - 2] === name[column - 1];
      const swap = isSwap ? (twoBack[column - 2] ?? 0) + 1 : Infinity;
      current.push(Math.min(replace, swap, (previous[column] ?? 0) + 1, (current[column - 1] ?? 0) + 1));
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[name.length] ?? 0;
}

/** The tail of a message, such as `. Did you mean 'endif'?`, or '' when no name is close. */
export function didYouMean(typed: string, names: Iterable<string>): string {
  let closest: string | undefined;
  let slipsToBeat = Math.min(3, Math.floor(typed.length / 4) + 1) + 1;
  for (const name of names) {
    if (Math.abs(name.length - typed.length) >= slipsToBeat) continue;
    const slips = slipsBetween(typed.toLowerCase(), name.toLowerCase());
    if (slips < slipsToBeat) [closest, slipsToBeat] = [name, slips];
  }
  return closest === undefined ? '' : `. Did you mean '${closest}'?`;
}
