import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Checkbox, Segments } from '../../ui/choices.js';
import { bindTo } from '../../ui/use-form.js';
import { CsvFields } from '../saving/CsvFields.js';
import { SaveButtons } from '../saving/SaveButtons.js';
import type { Session } from '../state/use-session.js';
import { asSaved, downloadName, fillsByDefault, listUnsaved } from '../state/work.js';
import { Step } from '../Step.js';
import { Contents } from './Contents.js';

interface Props {
  session: Session;
  /** Whether a search or an issue of passwords is about to change the result. */
  isWaiting: boolean;
}

export function DownloadStep({ session, isWaiting }: Props): VNode {
  const { work, groups, apart, holders, nouns } = session;
  const { list, search, decisions, passwords, downloadForm: form } = work;
  const [savedGroups, setSavedGroups] = useState<typeof groups>();
  if (!search && !list.restored && decisions.length + passwords.length === 0) {
    return <Step name="download" />;
  }

  const bind = bindTo(session.bind('downloadForm'));
  const [fill, unique] = [fillsByDefault(work), form.rows === 'unique'];
  const onSaved = (): void => {
    session.handOver();
    session.change(() => asSaved(work));
    setSavedGroups(groups);
  };
  return (
    <Step name="download" done={savedGroups === groups && listUnsaved(work).length === 0}>
      <div class="columns">
        <div class="stack">
          <Segments
            label="Rows"
            options={{ every: 'Every row', unique: `One row ${nouns.each}` }}
            {...bind('rows')}
          />
          <Checkbox
            label="Fill the gaps in kept rows from their duplicates"
            value={fill}
            onChange={bind('fill').onChange}
          />
          <CsvFields {...session.bind('csv')} />
        </div>
        <Contents session={session} />
      </div>
      <SaveButtons
        isMain
        name={downloadName(work)}
        tables={[list.table]}
        contents={() => ({
          type: 'cleaned',
          groups,
          apart,
          passwords: holders?.held,
          unique,
          fill,
        })}
        csv={work.csv}
        disabled={isWaiting}
        onSaved={onSaved}
      />
    </Step>
  );
}
