import { Ellipsis } from 'lucide-react';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { languageOf, type Language } from '../../../core/code/language.ts';
import { baseName } from '../../../core/common/words.ts';
import { freeName, nameInLanguage } from '../../model/file-names.ts';
import { shownFile } from '../../model/project/code-files.ts';
import { EMPTY_WORKSPACE, hasCode, SNIPPET_NAME, type CodeFile } from '../../model/workspace.ts';
import { usePart, usePartState } from '../../shared/workbench.ts';
import { Menu, type MenuItem } from '../../ui/Menu.tsx';
import { Pane } from '../../ui/Pane.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { copyText } from '../../ui/transfer.ts';
import { CodeEditor } from './CodeEditor.tsx';
import { CodeFindings } from './CodeFindings.tsx';
import { placeOfEdit } from './edited-lines.ts';
import { EditNotice } from './EditNotice.tsx';
import { FileChooser } from './FileChooser.tsx';
import { GenerateClasses } from './GenerateClasses.tsx';
import { useCodeMarks } from './marks.ts';
import './code.css';

const LANGUAGES = [
  { id: 'java', label: 'Java' },
  { id: 'kotlin', label: 'Kotlin' },
] as const;

const NO_CODE = {
  files: EMPTY_WORKSPACE.files,
  type: '',
  using: undefined,
  sourceSets: undefined,
  configFiles: undefined,
};

export function CodePane({ settings }: { readonly settings: ReactNode }): ReactNode {
  const { codeOf } = usePart('linking');
  const files = usePartState('workspace', (workspace) => workspace.files);
  const workspace = usePart('workspace');
  const { show } = usePart('codeFiles');
  const file = shownFile(files, usePartState('codeFiles'));
  const language = useMemo(() => languageOf(file), [file]);
  const fileActions = useFileActions(files, file, show);
  const marks = useCodeMarks();

  const { selection } = usePartState('selection');
  const linked = useMemo(() => selection && codeOf(selection), [selection, codeOf]);
  const edit = usePartState('edits', ({ edits }) => edits.at(-1));
  const edited = useMemo(() => edit && placeOfEdit(edit), [edit]);
  useShownFileOf(linked, show);
  useShownFileOf(edited, show);

  function setLanguage(chosen: Language): void {
    const name = freeName(nameInLanguage(file.name, chosen), files);
    workspace.setState({ files: files.map((other) => (other === file ? { ...file, name } : other)) });
    show(name);
  }

  const tools = (
    <>
      <Segmented label="Language" options={LANGUAGES} selected={language} onSelect={setLanguage} />
      <span className="spacer" />
      {settings}
      <Menu label="Source files" icon={Ellipsis} iconOnly items={fileActions} />
    </>
  );

  return (
    <Pane title="Code" tools={tools}>
      {files.length > 1 && <FileChooser files={files} shown={file} onShow={show} />}
      <CodeEditor
        key={files.length > 1 ? file.name : undefined}
        file={file}
        language={language}
        marks={marks}
        linked={linked}
        edited={edited}
      />
      <EditNotice />
      {hasCode({ files }) ? <CodeFindings /> : <GenerateClasses language={language} />}
    </Pane>
  );
}

/** Goes to the file of each new place. The user may then choose another. */
function useShownFileOf(place: { readonly file: string } | undefined, show: (name: string) => void): void {
  const followed = useRef(place);
  useEffect(() => {
    if (place && place !== followed.current) show(place.file);
    followed.current = place;
  }, [place, show]);
}

function useFileActions(files: readonly CodeFile[], shown: CodeFile, show: (name: string) => void): MenuItem[] {
  const { receiveFiles } = usePart('intake');
  const { applyEdit } = usePart('edits');
  const workspace = usePart('workspace');

  function addEmptyFile(): void {
    const name = freeName(SNIPPET_NAME, files);
    workspace.setState({ files: [...files, { name, text: '' }] });
    show(name);
  }

  function chooseSources(): void {
    const accept = '.java,.kt,.zip,.jar,.pro';
    const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true, accept });
    input.onchange = () => receiveFiles([...(input.files ?? [])]);
    input.click();
  }

  const others = files.filter((file) => file !== shown);
  return [
    { label: 'Copy this file', run: () => void copyText(shown.text, 'the code') },
    { label: 'New file', run: addEmptyFile },
    { label: 'Add files…', hint: 'or drop a folder', run: chooseSources },
    {
      label: 'Remove this file',
      disabled: others.length === 0,
      run: () => applyEdit(`Removed ${baseName(shown.name)}`, { files: others }),
    },
    { label: 'Remove all code', run: () => applyEdit('Removed all code', NO_CODE) },
  ];
}
