// Each folder of the core may import only those listed before it.
const CORE_LAYERS = [
  'common',
  'jvm',
  'jdk',
  'stream',
  'extract',
  'seek',
  'transform',
  'gson',
  'code',
  'libraries',
  'project',
  'run',
  'infer',
  'diagnose',
  'fixtures',
  'compare',
  'contract',
  'shrink',
];
// So may each folder of the page.
const APP_LAYERS = ['ui', 'model', 'shared', 'panes', 'shell'];
// Of zustand, only `vanilla` is free of React.
const VIEW_PACKAGES = '(@types/react|react|lucide-react|@codemirror|zustand/(?!.*vanilla))';
const TESTS = '\\.test\\.tsx?$';

const forbid = (name, from, to) => ({ name, severity: 'error', from: { path: from, pathNot: TESTS }, to });
const folders = (names) => ({ path: `^src/(${names.join('|')})/` });

module.exports = {
  forbidden: [
    ...CORE_LAYERS.slice(0, -1).map((layer, index) =>
      forbid(`core-${layer}`, `^src/core/${layer}/`, folders(CORE_LAYERS.slice(index + 1).map((l) => `core/${l}`))),
    ),
    forbid('core', '^src/core/', folders(['jobs', 'worker', 'node', 'cli', 'app'])),
    forbid('jobs', '^src/jobs/', folders(['worker', 'node', 'cli', 'app'])),
    forbid('worker', '^src/worker/', folders(['node', 'cli', 'app'])),
    forbid('node', '^src/node/', folders(['worker', 'cli', 'app'])),
    forbid('cli', '^src/cli/', folders(['worker', 'app'])),
    forbid('app', '^src/app/', folders(['node', 'cli'])),
    ...APP_LAYERS.slice(0, -1).map((layer, index) =>
      forbid(`app-${layer}`, `^src/app/${layer}/`, folders(APP_LAYERS.slice(index + 1).map((l) => `app/${l}`))),
    ),
    forbid('ui-knows-nothing-of-peekson', '^src/app/ui/', folders(['core', 'jobs', 'worker'])),
    forbid('model-has-no-view', '^src/app/model/', { path: `^src/app/ui/|node_modules/${VIEW_PACKAGES}` }),
    forbid('pane-to-pane', '^src/app/panes/([^/]+)/', { path: '^src/app/panes/', pathNot: '^src/app/panes/$1/' }),
    {
      name: 'app-folder-cycle',
      severity: 'error',
      scope: 'folder',
      from: { path: '^src/app/' },
      to: { circular: true },
    },
    forbid('node-api-only-in-node', '^src/(core|jobs|worker|app)/', { dependencyTypes: ['core'] }),
    forbid('react-only-in-app', '^src/(?!app/)', { path: 'node_modules/react' }),
  ],
  options: { doNotFollow: { path: 'node_modules' }, exclude: '^test/', tsPreCompilationDeps: true },
};
