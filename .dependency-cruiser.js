// A folder imports only itself and the folders to its left. The files beside the folders come last.
const LAYERS = {
  'packages/similarity':
    'base < sequence < arguments < text, kernels < metrics < scorer < edit, score < search, diff < autocomplete',
  'packages/record-match': 'base < reading < words < columns < things, people < deciding',
  'apps/cli': 'options < io < link, matching < queue < run < commands',
};

function rulesOf([project, order]) {
  const layers = order.split(' < ').map((layer) => layer.split(', '));
  return layers.flatMap((folders, height) =>
    folders.map((folder) => {
      const allowed = [folder, ...layers.slice(0, height).flat(), 'generated'];
      return {
        name: 'no-upward-import',
        comment: `The layers of ${project} are ${order}.`,
        from: { path: `^${project}/src/${folder}/` },
        to: { path: `^${project}/src/`, pathNot: `^${project}/src/(${allowed.join('|')})/` },
      };
    }),
  );
}

export default {
  forbidden: [
    {
      name: 'no-circle',
      from: {},
      to: { circular: true },
    },
    ...Object.entries(LAYERS).flatMap(rulesOf),
    {
      name: 'no-upward-import',
      comment: 'The jobs run in a worker, and the playground is one of their callers.',
      from: { path: '^apps/demo/src/jobs/' },
      to: { path: '^apps/demo/src/playground/' },
    },
  ].map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    // An import of a type counts too.
    tsPreCompilationDeps: true,
    exclude: '(^|/)(node_modules|dist|\\.turbo|(docs|checks)/generated|\\.vitepress/\\.temp)/',
    skipAnalysisNotInRules: true,
  },
};
