// {{ 1250 | grams }} is "1.25 kg". Small weights keep one decimal, because a gram of yeast matters.
export default function (lsg) {
  const grams = (weight) =>
    weight >= 1000 ? `${weight / 1000} kg` : `${Number(weight.toFixed(weight < 10 ? 1 : 0))} g`;
  lsg.addFilter('grams', grams, { pure: true });
}
