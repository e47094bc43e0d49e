import { Command, Option } from 'commander';
import { countOf } from '../core/common/words.ts';
import { baselineText } from '../core/contract/baseline.ts';
import { breachesIn, checkProject, passes, type ProjectReport } from '../core/contract/check.ts';
import { Contract, type ContractSettings, contractText } from '../core/contract/contract.ts';
import { BASELINE_FILE, CONTRACT_FILE } from '../core/contract/files.ts';
import { ContractError } from '../core/contract/versioned-file.ts';
import { platformOfProject } from '../core/project/build-files/versions.ts';
import { codeOf, codeOption, type ProjectFlags, withProjectFlags } from './io/code.ts';
import { type BaselineFlags, contractFilesAt, pathToWrite, save, withoutBaseline } from './io/contract.ts';
import { CommandFailure, UsageError } from './io/failure.ts';
import { readPaths } from './io/folders.ts';
import { canShowStatus, output, printMessage, showStatus } from './io/output.ts';
import { projectAsJunit } from './report/junit-xml.ts';
import { platformLines, projectAsJson, projectAsText } from './report/project.ts';
import { projectAsSarif } from './report/sarif.ts';

const FORMATS = { text: projectAsText, json: projectAsJson, sarif: projectAsSarif, junit: projectAsJunit };

interface Flags extends ProjectFlags, BaselineFlags {
  readonly code?: readonly string[];
  readonly release?: boolean;
  readonly failOnUnknown?: boolean;
  readonly json?: boolean;
  readonly format: keyof typeof FORMATS;
  readonly init?: boolean;
}

const command = new Command('project')
  .description(
    "list a project's Gsons, and each JSON file with its type and status; exit 1 for a problem that is not in the baseline",
  )
  .argument('[dir]', `the project's folder, or an archive of it; a ${CONTRACT_FILE} in it is read`, '.')
  .addOption(codeOption("more sources, such as a dependency's; give it once for each"))
  .option('--release', 'rename fields as R8 does in a release build')
  .option('--no-release', `do not, whatever ${CONTRACT_FILE} says`)
  .option('--fail-on-unknown', 'make a problem of each member that no field takes')
  .addOption(new Option('--json', 'print one JSON object').conflicts('format'))
  .addOption(new Option('--format <format>', 'of the report').choices(Object.keys(FORMATS)).default('text'))
  .option('--baseline <file>', `the problems that do not fail; by default the project's ${BASELINE_FILE}`)
  .option('--no-baseline', 'let every problem fail')
  .option('--update-baseline', "write today's problems as the baseline")
  .option('--init', `write a ${CONTRACT_FILE} with the types that are found, and the flags that are given`);

export default withProjectFlags(command, 'that of the contract or the build files, or else ').action(
  (folder: string, flags: Flags) =>
    run(folder, flags).catch((error: unknown) => {
      throw error instanceof ContractError ? new CommandFailure(error.message) : error;
    }),
);

/** Without the defaults, so that a flag beats the contract only if it is given. */
function settingsIn(flags: Flags): ContractSettings {
  const given = <Name extends keyof Flags>(name: Name): Flags[Name] | undefined =>
    command.getOptionValueSource(name) === 'cli' ? flags[name] : undefined;
  const settings = {
    gsonVersion: given('gson'),
    jdkVersion: given('jdk'),
    zone: given('zone'),
    releaseBuild: given('release'),
    failOnUnknown: given('failOnUnknown'),
    sourceSets: given('sourceSet'),
  };
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}

async function run(folder: string, flags: Flags): Promise<void> {
  if (flags.baseline === '') throw new UsageError('the name of the baseline is empty');
  if (flags.updateBaseline && flags.baseline === false)
    throw new UsageError('--update-baseline cannot be used with --no-baseline');
  const content = withoutBaseline(readPaths([folder, ...(flags.code ?? [])], { ...flags, withJson: true }), flags);
  const contractFiles = contractFilesAt(folder, content, flags);
  const { contract } = contractFiles;
  if (flags.init && contract) throw new CommandFailure(`${contract.name} exists already. Edit it, or delete it first.`);
  const contractPath = flags.init && pathToWrite(folder, CONTRACT_FILE);
  const baselinePath = flags.updateBaseline && (flags.baseline || pathToWrite(folder, BASELINE_FILE));

  const given = settingsIn(flags);
  const { sourceSets, ...settings } = { ...(contract && new Contract(contract).settingsFor(content.files)), ...given };
  const { fixtures } = content;
  const platform = platformOfProject(content, settings);
  const versions = { gsonVersion: platform.gson, jdkVersion: platform.jdk };
  const request = { ...codeOf(content, { sourceSet: sourceSets }), ...settings, ...versions, fixtures, contractFiles };
  let doneCount = 0;
  const found = await checkProject(
    request,
    () => canShowStatus && showStatus(`${++doneCount} of ${fixtures.length} fixtures`),
  );

  if (contractPath) save(contractPath, contractText(given, found.fixtures, contractFiles.folder));
  const identities = breachesIn(found).map(({ identity }) => identity);
  if (baselinePath) save(baselinePath, baselineText(identities));
  const report = baselinePath ? withAllKnown(found, baselinePath) : found;
  const format = flags.json ? 'json' : flags.format;
  output.write(`${FORMATS[format]({ ...report, platform }, content)}\n`);
  if (format === 'sarif' || format === 'junit') for (const line of platformLines(platform)) printMessage(line);
  if (contractPath)
    printMessage(
      `Wrote ${contractPath}, with ${countOf(found.fixtures.filter(({ type }) => type).length, 'fixture')}.`,
    );
  if (baselinePath) printMessage(`Wrote ${baselinePath}, with ${countOf(identities.length, 'problem')}.`);
  if (!passes(report) && !contractPath) throw new CommandFailure('');
}

function withAllKnown(report: ProjectReport, baseline: string): ProjectReport {
  const fixtures = report.fixtures.map((fixture) => ({
    ...fixture,
    breaches: fixture.breaches.map((breach) => ({ ...breach, isKnown: true })),
  }));
  return { ...report, fixtures, baseline, gone: [] };
}
