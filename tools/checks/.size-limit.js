const budgets = [
  ['similarity', 'lite', '*', '2.5 kB'],
  ['similarity', 'index', '{ levenshtein }', '13 kB'],
  ['similarity', 'index', '{ bestMatch }', '19 kB'],
  ['similarity', 'index', '{ link }', '26.5 kB'],
  ['similarity', 'index', '{ createAutocomplete }', '14.5 kB'],
  ['similarity', 'index', '{ diffText }', '14 kB'],
  ['similarity', 'index', '{ sideBySide }', '16 kB'],
  ['record-match', 'index', '{ matchRecords }', '72 kB'],
  ['double-format', 'index', '{ createFormatter }', '7.25 kB'],
  ['double-format', 'index', '*', '15 kB'],
  ['double-format', 'locales', '*', '6.5 kB'],
  ['random-text', 'index', '{ randomText }', '2.8 kB'],
  ['random-text', 'index', '*', '8.6 kB'],
  // A policy is JSON, so none of the rules can be shaken out.
  ['password-policy', 'index', '{ createPolicy }', '20.3 kB'],
  ['password-policy', 'index', '{ createStrengthEstimator }', '4.6 kB'],
  ['password-policy', 'languages', '{ de }', '3.9 kB'],
  ['password-policy', 'wordlists', '{ dicewareWords }', '20 kB'],
];

export default budgets.map(([name, entry, imported, limit]) => ({
  name: `${imported} from ${name}${entry === 'index' ? '' : `/${entry}`}`,
  path: `../../packages/${name}/dist/esm/${entry}.js`,
  import: imported,
  gzip: true,
  limit,
}));
